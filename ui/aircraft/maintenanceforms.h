#pragma once

#include "ui/aircraft/eventforms.h"
#include "ui/widgets/inputs.h"

namespace sparwatch {

// The forms for what is done to an aircraft's locations.
class MaintenanceForms {
    Q_DECLARE_TR_FUNCTIONS(MaintenanceForms)

public:
    // A row for each location, with its own result and method.
    static std::unique_ptr<EventForm> inspection(QFormLayout& form, const History& history,
                                                 const Inspection& inspection, const Formats& formats);
    static std::unique_ptr<EventForm> release(QFormLayout& form, const History& history,
                                              const Release& release);
    static std::unique_ptr<EventForm> usedPart(QFormLayout& form, const AircraftType& type,
                                               const UsedPart& part, const Formats& formats);

    static ChoiceBox* locationBox(const AircraftType& type, const std::string& chosen);
};

} // namespace sparwatch

#pragma once

#include "core/record/entry.h"
#include "ui/text/formats.h"

namespace sparwatch {

// A line of an aircraft's record, in words.
class EntryWording {
    Q_DECLARE_TR_FUNCTIONS(EntryWording)

public:
    EntryWording(const AircraftType& type, Formats formats) : m_type(&type), m_formats(formats) {}

    static QString mission(const Mission& mission, const Formats& formats = {});
    // "2.5 g: 30; 3.5 g: 5", without the levels that counted nothing.
    static QString counts(const LevelCounts& levels);
    [[nodiscard]] QString entry(const Entry& entry) const;
    static QString paperwork(const Paperwork& paperwork);
    [[nodiscard]] QString dated(const Entry& line) const;
    // What it names, as a sentence. Empty for work that needs no name and has none.
    [[nodiscard]] QString answered(const Entry& line, std::span<const Entry> record) const;
    // With its date, and whether it is planned.
    [[nodiscard]] QString entryInFull(const Entry& line) const;

private:
    [[nodiscard]] QString name(const std::string& location) const;
    static QString past(const Past& past);
    [[nodiscard]] QString event(const Mission& flown, bool planned) const;
    [[nodiscard]] QString event(const Inspection& inspection, bool planned) const;
    [[nodiscard]] QString event(const PriorService& service, bool planned) const;
    static QString event(const Retirement& retirement, bool planned);
    static QString event(const FatigueReading& reading, bool planned);
    static QString event(const Incident& incident, bool planned);
    [[nodiscard]] QString event(const Release& release, bool planned) const;
    [[nodiscard]] QString event(const DescribedRepair& repair, bool planned) const;
    [[nodiscard]] QString event(const OneOffInspection& order, bool planned) const;
    [[nodiscard]] QString event(const UsedPart& part, bool planned) const;
    [[nodiscard]] QString event(const PartSwap& swap, bool planned) const;

    static QString event(const TaskDone& done, bool planned);
    static QString event(const ComponentFitted& fitted, bool planned);
    static QString event(const ComponentRemoved& removed, bool planned);
    static QString event(const Defect& defect, bool planned);
    static QString event(const Deferral& deferral, bool planned);
    static QString event(const DefectClosed& closed, bool planned);
    static QString event(const MeterReading& reading, const When& when);
    static QString meters(const When& when);

    const AircraftType* m_type;
    Formats m_formats;
};

} // namespace sparwatch

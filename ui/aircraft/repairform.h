#pragma once

#include "ui/aircraft/eventforms.h"
#include "ui/forms/configurationform.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tableview.h"
#include "ui/widgets/widgets.h"

#include <QTimer>

namespace sparwatch {

// An engineer's description of a repair, with the part's programme before and after.
class RepairForm final : public EventForm {
    Q_DECLARE_TR_FUNCTIONS(RepairForm)

public:
    // The history must outlive it.
    RepairForm(QFormLayout& form, Session& session, const History& history, const Entry& entry);

    // For the repair that awaits a description, with its date and hours; or else for new work today, where
    // there is a known crack.
    static Entry toStartWith(const History& history);

    // Raises the problem of a cancelled step unless the engineer stands by what is doubtful in it.
    static void askAboutCautions(Session& session, const QString& tail, const Entry& repair);

    [[nodiscard]] std::vector<Entry::Event> events() const override;
    [[nodiscard]] std::vector<Entry::Event> outline() const override;

private:
    [[nodiscard]] std::size_t location() const
    {
        return static_cast<std::size_t>(m_location->currentIndex());
    }
    // The part that the work is done to.
    [[nodiscard]] LocationState before() const;
    // Empty unless one awaits a description.
    [[nodiscard]] QString earlierRepair() const;
    void listSchemes();
    void showProgramme();

    const History* m_history;
    EntryId m_entry;
    Formats m_formats;
    ChoiceBox* m_location;
    QLineEdit* m_by;
    QLineEdit* m_reference;
    ChoiceBox* m_scheme;
    ConfigurationForm* m_change;
    TableView* m_programme;
    Banner* m_effect;
    QTimer m_pause;
};

} // namespace sparwatch

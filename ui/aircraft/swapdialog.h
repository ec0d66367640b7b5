#pragma once

#include "core/actions/partswaps.h"
#include "ui/aircraft/answerlist.h"
#include "ui/aircraft/whenfields.h"
#include "ui/session/formdialog.h"

namespace sparwatch {

// Exchanges a part between this aircraft and another of its type.
class SwapDialog : public FormDialog {
    Q_OBJECT

public:
    SwapDialog(Session& session, const Aircraft& aircraft);

Q_SIGNALS:
    void saved(qint64 entryId);

private:
    void loadOther();
    [[nodiscard]] SwapOrder typedOrder() const;
    void offerAnswers();
    void submit();

    // This one, and then the other, once there is one.
    std::vector<Aircraft> m_aircraft;
    ChoiceBox* m_location;
    ChoiceBox* m_other;
    WhenFields* m_when = nullptr;
    QLineEdit* m_otherHours;
    std::array<QLineEdit*, 2> m_serials;
    std::array<AnswerList*, 2> m_answers;
    QLineEdit* m_note;
};

} // namespace sparwatch

#pragma once

#include "ui/forms/fieldform.h"
#include "ui/library/basiscalculation.h"
#include "ui/session/formdialog.h"
#include "ui/widgets/tableview.h"

#include <QTabWidget>

namespace sparwatch {

// Makes a new aircraft type in three steps: the aircraft, its locations, and the programme.
class GuideDialog : public FormDialog {
    Q_OBJECT

public:
    GuideDialog(Session& session, std::map<QString, QJsonObject> existingTypes);

    // Raises a problem while an answer is missing.
    [[nodiscard]] QJsonObject definition() const;

    // Goes on to the next step, until the last.
    void accept() override;

private:
    enum Step { Aircraft, Locations, Programme };

    QWidget* makeAircraftStep();
    QWidget* makeLocationsStep();
    QWidget* makeProgrammeStep();
    void addLocation();
    [[nodiscard]] QJsonObject answers() const;
    // Of the present step and those before it.
    [[nodiscard]] Result<> checkAnswers() const;
    void takeEdit();
    void showState();
    [[nodiscard]] QString describe(Problem problem) const;

    std::map<QString, QJsonObject> m_existing;
    std::map<QString, QJsonObject> m_materials;
    BasisCalculation m_calculation;
    FormGroup* m_answers;
    QTabWidget* m_steps;
    QTabWidget* m_locations;
    TableView* m_programme;
    Banner* m_state;
};

} // namespace sparwatch

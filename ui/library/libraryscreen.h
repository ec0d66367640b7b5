#pragma once

#include "core/io/json/stresstables.h"
#include "ui/library/typeeditor.h"
#include "ui/session/screen.h"
#include "ui/widgets/banner.h"

#include <QPushButton>

namespace sparwatch {

// The fleet's aircraft types: choose, create, import, export, and apply a change once its effect has been
// seen.
class LibraryScreen : public Screen {
    Q_OBJECT

public:
    explicit LibraryScreen(Session& session);

    // Asks, if there are edits that have not been applied.
    bool mayDiscardEdits();
    // Asks for the file unless it is given.
    void importType(QString path = {});
    // Asks which type it joins, and leaves that change to be applied.
    void takeStudy(const QJsonObject& study);

Q_SIGNALS:
    void studyWanted(const QJsonObject& study);

protected:
    void refresh() override;

private:
    [[nodiscard]] QString typeId() const { return m_editor->definition()["id"].toString(); }
    [[nodiscard]] bool isEdited() const { return m_editor->definition() != m_saved; }
    void edit(const QJsonObject& definition);
    void showState();
    void settleTables(Settlement settlement);
    void guide();
    void createType(bool asCopy);
    void showProgramme();
    void exportType();
    void removeChosenType();
    void reviewAndApply();
    Result<> save(const QJsonObject& definition, const Revision& decidedOn);

    std::map<QString, QJsonObject> m_types;
    // The definition in force when editing began; empty for a new type.
    QJsonObject m_saved;
    ChoiceBox* m_choice;
    TypeEditor* m_editor;
    Banner* m_state;
    QAction* m_export;
    QAction* m_programme;
    QPushButton* m_revert;
    QWidget* m_settle;
    QPushButton* m_apply;
};

} // namespace sparwatch

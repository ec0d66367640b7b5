#pragma once

#include "ui/forms/fieldform.h"
#include "ui/library/basiscalculation.h"
#include "ui/library/typepart.h"
#include "ui/widgets/chartstack.h"

#include <QTreeWidget>

namespace sparwatch {

// Edits one type's definition, part by part, and works out its design curves in the background as it changes.
class TypeEditor : public QWidget {
    Q_OBJECT

public:
    explicit TypeEditor(Session& session);

    void setDefinition(const QJsonObject& definition);
    [[nodiscard]] const QJsonObject& definition() const { return m_definition; }
    [[nodiscard]] const BasisCalculation& calculation() const { return m_calculation; }
    // For a change that is not typed into a page. It may raise a problem, and may turn to another page.
    void restructure(const std::function<void(TypeDraft&, TypePart&)>& change);
    // In the words of the editor's pages: "Location upper, geometry".
    [[nodiscard]] QString describe(const Problem& problem) const;

Q_SIGNALS:
    void stateChanged();
    void studyWanted(const QJsonObject& study);

private:
    void listParts();
    void showPart();
    void takeEdit();
    void recalculate();
    void drawCharts();
    void addPart(TypeDraft::List list, bool asCopy);
    void renamePart();
    void offerStudy();

    Session* m_session;
    TypeDraft m_draft;
    // As it was when the page was opened, and the draft with what it has left behind since then noted.
    QJsonObject m_beforePage;
    QJsonObject m_definition;
    TypePart m_part;
    std::vector<TypePart> m_parts;
    BasisCalculation m_calculation;
    QTreeWidget* m_tree;
    QList<QAction*> m_itemActions;
    QLabel* m_heading;
    QWidget* m_study;
    QVBoxLayout* m_formArea;
    QWidget* m_page = nullptr;
    JsonForm* m_form = nullptr;
    ChartStack* m_charts;
};

} // namespace sparwatch

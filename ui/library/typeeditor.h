#pragma once

#include "ui/common/chartstack.h"
#include "ui/common/fieldform.h"
#include "ui/library/typepart.h"

#include <QFutureWatcher>
#include <QTreeWidget>

namespace sparwatch {

// Edits one type's definition, part by part, and works out its design curves in the background as it changes.
class TypeEditor : public QWidget {
    Q_OBJECT

public:
    explicit TypeEditor(Session& session);
    ~TypeEditor() override;
    Q_DISABLE_COPY_MOVE(TypeEditor)

    void setDefinition(const QJsonObject& definition);
    [[nodiscard]] const QJsonObject& definition() const { return m_draft.definition(); }
    // Empty while the latest edit is still being worked out.
    [[nodiscard]] const std::optional<Result<BasisPointer>>& basis() const { return m_basis; }
    // In the words of the editor's pages: "Location upper, geometry".
    [[nodiscard]] QString describe(const Problem& problem) const;

Q_SIGNALS:
    void stateChanged();

private:
    void listParts();
    void showPart();
    void takeEdit();
    void recalculate();
    void drawCharts();
    void addPart(TypeDraft::List list, bool asCopy);
    void renamePart();
    void buildSpectrum();
    void restructure(const std::function<void()>& change);

    Session* m_session;
    TypeDraft m_draft;
    TypePart m_part;
    std::vector<TypePart> m_parts;
    std::optional<Result<BasisPointer>> m_basis;
    std::shared_ptr<Progress> m_progress;
    QFutureWatcher<std::optional<Result<BasisPointer>>> m_calculation;
    QTreeWidget* m_tree;
    QList<QAction*> m_itemActions;
    QLabel* m_heading;
    QWidget* m_build;
    QVBoxLayout* m_formArea;
    QWidget* m_page = nullptr;
    JsonForm* m_form = nullptr;
    ChartStack* m_charts;
};

} // namespace sparwatch

#include "ui/library/typeeditor.h"

#include "core/io/json/locationstudy.h"
#include "core/io/json/stresstables.h"
#include "ui/library/partcharts.h"
#include "ui/library/partforms.h"
#include "ui/widgets/widgets.h"

#include <QRegularExpression>
#include <QSplitter>

namespace sparwatch {
namespace {

using List = TypeDraft::List;
constexpr std::array allLists{List::Locations, List::Spectra, List::MissionTypes, List::RepairSchemes};

QString itemTitle(List list, const QString& id)
{
    return QStringList{TypeEditor::tr("Location %1"), TypeEditor::tr("Spectrum %1"),
                       TypeEditor::tr("Mission type %1"), TypeEditor::tr("Repair scheme %1")}
        .at(static_cast<int>(list))
        .arg(id);
}

} // namespace

TypeEditor::TypeEditor(Session& session)
    : m_session(&session), m_tree(new QTreeWidget), m_heading(titleLabel()),
      m_study(makeButton(
          this, "studyLocation", tr("Open in the Workbench"),
          [this] { Q_EMIT studyWanted(studyOfLocation(m_draft, *m_calculation.basis(), m_part.index)); })),
      m_formArea(new QVBoxLayout),
      m_charts(new ChartStack(session, "partChart", tr("Plots appear here as the type is filled in.")))
{
    m_tree->setObjectName("typeParts");
    m_tree->setAccessibleName(tr("Parts of the type"));
    m_tree->setHeaderHidden(true);
    m_tree->setRootIsDecorated(false);
    m_tree->setItemsExpandable(false);
    const QList<QAction*> additions{
        makeAction(this, "addLocation", tr("Location…"), [this] { addPart(List::Locations, false); }),
        makeAction(this, "addSpectrum", tr("Spectrum…"), [this] { addPart(List::Spectra, false); }),
        makeAction(this, "addMissionType", tr("Mission type…"),
                   [this] { addPart(List::MissionTypes, false); }),
        makeAction(this, "addRepairScheme", tr("Repair scheme…"),
                   [this] { addPart(List::RepairSchemes, false); })};
    m_itemActions = {makeAction(this, "copyPart", tr("Copy…"), [this] { addPart(m_part.list, true); }),
                     makeAction(this, "renamePart", tr("Rename…"), [this] { renamePart(); }),
                     makeAction(this, "removePart", tr("Remove"), [this] {
                         restructure([](TypeDraft& draft, TypePart& part) {
                             draft.remove(part.list, part.index);
                             part.index = 0;
                         });
                     })};
    m_tree->addActions(m_itemActions);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* parts = new QWidget;
    auto* partsLayout = new QVBoxLayout(parts);
    partsLayout->setContentsMargins({});
    partsLayout->addLayout(
        row({menuButton(tr("Add"), additions), menuButton(tr("Change"), m_itemActions), nullptr}));
    partsLayout->addWidget(m_tree);
    auto* middle = new QWidget;
    middle->setLayout(m_formArea);
    m_formArea->setContentsMargins(6, 0, 6, 0);
    m_formArea->addLayout(row({m_heading, nullptr, m_study}));
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(parts);
    splitter->addWidget(middle);
    splitter->addWidget(m_charts);
    splitter->setSizes({1800, 4600, 3600});
    setLayout(row({splitter}));

    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->data(0, Qt::UserRole).isValid()) {
            m_part = m_parts[item->data(0, Qt::UserRole).toInt()];
            showPart();
        }
    });
    connect(&m_calculation, &BasisCalculation::finished, this, [this] {
        offerStudy();
        drawCharts();
        Q_EMIT stateChanged();
    });
    connect(&session, &Session::unitsChanged, this, &TypeEditor::drawCharts);
}

void TypeEditor::setDefinition(const QJsonObject& definition)
{
    m_draft = TypeDraft(definition);
    m_beforePage = definition;
    if (m_part.page == TypePart::Page::Item && m_part.index >= m_draft.ids(m_part.list).size()) {
        m_part = {};
    }
    recalculate();
    listParts();
}

void TypeEditor::listParts()
{
    const QSignalBlocker quiet(m_tree);
    m_tree->clear();
    m_parts.clear();
    const auto add = [this](QTreeWidgetItem* parent, const QString& title, const TypePart& part) {
        auto* item = new QTreeWidgetItem(parent, {title});
        item->setData(0, Qt::UserRole, static_cast<int>(m_parts.size()));
        m_parts.push_back(part);
        if (part == m_part) {
            m_tree->setCurrentItem(item);
        }
    };
    QTreeWidgetItem* root = m_tree->invisibleRootItem();
    add(root, tr("General"), {});
    const QStringList groups{tr("Locations"), tr("Spectra"), tr("Mission types"), tr("Repair schemes")};
    for (const List list : allLists) {
        if (m_draft.ids(list).isEmpty()) {
            continue;
        }
        auto* group = new QTreeWidgetItem(root, {groups[static_cast<int>(list)]});
        group->setFlags(Qt::ItemIsEnabled);
        const QStringList ids = m_draft.ids(list);
        for (int i = 0; i < ids.size(); ++i) {
            add(group, ids[i], {TypePart::Page::Item, list, i});
        }
    }
    add(root, tr("Design usage"), {TypePart::Page::Usage});
    add(root, tr("Policy"), {TypePart::Page::Policy});
    m_tree->expandAll();
    showPart();
}

void TypeEditor::showPart()
{
    const bool isItem = m_part.page == TypePart::Page::Item;
    for (QAction* action : m_itemActions) {
        action->setEnabled(isItem);
    }
    m_heading->setText(isItem ? itemTitle(m_part.list, m_draft.ids(m_part.list).value(m_part.index))
                              : m_tree->currentItem()->text(0));
    m_draft = TypeDraft(m_definition);
    m_beforePage = m_definition;
    offerStudy();
    delete m_page;
    m_form = PartForms::make(*m_session, m_draft, m_part);
    m_form->load(isItem ? m_draft.item(m_part.list, m_part.index) : m_draft.definition());
    m_page = scrolled(m_form);
    m_formArea->addWidget(m_page, 1);
    connect(m_form, &JsonForm::edited, this, &TypeEditor::takeEdit);
    drawCharts();
}

void TypeEditor::takeEdit()
{
    if (m_part.page == TypePart::Page::Item) {
        QJsonObject item = m_draft.item(m_part.list, m_part.index);
        m_form->store(item);
        m_draft.setItem(m_part.list, m_part.index, item);
    } else {
        m_form->store(m_draft.definition());
    }
    recalculate();
}

void TypeEditor::recalculate()
{
    m_definition = withTablesLeftBehind(m_draft.definition(), m_beforePage);
    m_calculation.start(m_definition);
    offerStudy();
    Q_EMIT stateChanged();
}

void TypeEditor::offerStudy()
{
    const BasisPointer basis = m_calculation.basis();
    m_study->setVisible(m_part.is(List::Locations));
    m_study->setEnabled(basis && m_part.is(List::Locations) &&
                        basis->type.locations[m_part.index].hasCrack());
}

void TypeEditor::drawCharts()
{
    m_charts->setVisible(!m_draft.ids(List::Locations).isEmpty());
    m_charts->setCharts(PartCharts::make(m_draft, m_part, m_calculation.basis().get(), m_session->formats()));
}

QString TypeEditor::describe(const Problem& problem) const
{
    static const QRegularExpression inItem(R"(^(\w+)\[(\d+)\]\.?(.*)$)");
    Problem named = problem;
    const QRegularExpressionMatch match = inItem.match(text(problem.field));
    for (const List list : allLists) {
        if (match.captured(1) == TypeDraft::key(list)) {
            named.file = itemTitle(list, m_draft.ids(list).value(match.captured(2).toInt())).toStdString();
            named.field = match.captured(3).toStdString();
        }
    }
    return m_session->formats().formProblem(named);
}

void TypeEditor::addPart(List list, bool asCopy)
{
    const QString id = m_session->prompts().line(this, tr("Add to the type"),
                                                 tr("Identifier (letters, digits, - and _):"), {});
    if (!id.isEmpty()) {
        restructure([&](TypeDraft& draft, TypePart& part) {
            draft.add(list, id, asCopy ? std::optional(part.index) : std::nullopt);
            part = {TypePart::Page::Item, list, static_cast<int>(draft.ids(list).size()) - 1};
        });
    }
}

void TypeEditor::renamePart()
{
    const QString id =
        m_session->prompts().line(this, tr("Rename"), tr("Identifier (letters, digits, - and _):"),
                                  m_draft.ids(m_part.list).value(m_part.index));
    if (!id.isEmpty()) {
        restructure([&](TypeDraft& draft, const TypePart& part) { draft.rename(part.list, part.index, id); });
    }
}

void TypeEditor::restructure(const std::function<void(TypeDraft&, TypePart&)>& change)
{
    TypeDraft draft(m_definition);
    if (m_session->succeeded(attempt([&] { change(draft, m_part); }))) {
        setDefinition(draft.definition());
    }
}

} // namespace sparwatch

#include "ui/shell/manualwindow.h"

#include "ui/widgets/widgets.h"

#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextTable>

namespace sparwatch {
namespace {

QString resourceFor(const QString& page)
{
    return page.startsWith("resources/") ? ":" + page.sliced(page.indexOf(u'/')) : ":/manual/" + page;
}

// A data file is shown as it is, and a folder as a list of links.
QString markdownOf(const QString& page)
{
    if (const QDir folder(resourceFor(page)); folder.exists()) {
        QString links;
        for (const QString& name : folder.entryList(QDir::AllEntries, QDir::Name)) {
            links += QString("- [%1](%2/%1)\n").arg(name, folder.dirName());
        }
        return links;
    }
    QFile file(resourceFor(page));
    const QString contents = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    // Qt keeps the backslash of an escaped bar.
    return page.endsWith(".md") ? QString(contents).replace("\\|", "∣") : "```\n" + contents + "\n```";
}

void ruleRows(QTextTable& table, const QBrush& ink)
{
    QTextTableFormat format = table.format();
    format.setCellPadding(5);
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    table.setFormat(format);
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat cellFormat = cell.format().toTableCellFormat();
        cellFormat.setBottomBorder(1);
        cellFormat.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        cellFormat.setBottomBorderBrush(ink);
        cell.setFormat(cellFormat);
    }
}

// A picture stands in a paragraph of its own.
void fitPicture(const QTextBlock& block, QTextDocument& document)
{
    constexpr QSize largest(900, 520);
    QTextImageFormat format =
        block.begin().atEnd() ? QTextImageFormat() : block.begin().fragment().charFormat().toImageFormat();
    if (!format.isValid() || format.name().isEmpty()) {
        return;
    }
    const QImage picture(':' + document.baseUrl().resolved(format.name()).path());
    format.setName("picture:" + format.name());
    document.addResource(
        QTextDocument::ImageResource, format.name(),
        picture.scaled(picture.size().boundedTo(largest), Qt::KeepAspectRatio, Qt::SmoothTransformation));
    QTextCursor cursor(block);
    cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
    cursor.setCharFormat(format);
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), m_pages(new QListWidget), m_text(new QTextBrowser)
{
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    const QList<std::pair<QString, QString>> pages{
        {"README.md", tr("Introduction")},           {"docs/first-week.md", tr("A first week")},
        {"docs/first-type.md", tr("A first type")},  {"docs/planning.md", tr("Planning")},
        {"docs/due-list.md", tr("The due list")},    {"docs/papers.md", tr("Papers and the status page")},
        {"docs/record.md", tr("Late paperwork")},    {"docs/hours.md", tr("Meters and missing sheets")},
        {"docs/importing.md", tr("Importing")},      {"docs/server.md", tr("Several computers")},
        {"docs/engineering.md", tr("Engineering")},  {"docs/findings.md", tr("Findings and repairs")},
        {"docs/usage.md", tr("Measured usage")},     {"docs/methods.md", tr("Methods")},
        {"docs/validation.md", tr("Validation")},    {"docs/reference.md", tr("Commands and files")},
        {"docs/windows.md", tr("Windows")},          {"docs/performance.md", tr("Performance")},
        {"docs/architecture.md", tr("Architecture")}};
    for (const auto& [page, title] : pages) {
        (new QListWidgetItem(title, m_pages))->setData(Qt::UserRole, page);
    }
    m_pages->setObjectName("manualPages");
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setSpacing(2);
    m_text->setObjectName("manualText");
    m_text->setAccessibleName(tr("Manual"));
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(16);
    QLineEdit* search = lineEdit("manualSearch");
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(tr("Find on this page"));
    auto* side = new QVBoxLayout;
    side->addWidget(search);
    side->addWidget(m_pages);
    if (QLocale().language() != QLocale::English) {
        side->addWidget(noteLabel(tr("The manual is in English.")));
    }
    auto* layout = new QHBoxLayout(this);
    layout->addLayout(side, 1);
    layout->addWidget(m_text, 5);
    resize(1180, 660);

    const auto showItem = [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            showPage(item->data(Qt::UserRole).toString());
        }
    };
    connect(m_pages, &QListWidget::currentItemChanged, this, showItem);
    connect(m_text, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (!m_text->find(search->text())) {
            m_text->moveCursor(QTextCursor::Start);
            m_text->find(search->text());
        }
    });
}

void ManualWindow::showPage(const QString& address)
{
    m_page = address.section(u'#', 0, 0);
    const QSignalBlocker quiet(m_pages);
    m_pages->setCurrentIndex(
        m_pages->model()->match(m_pages->model()->index(0, 0), Qt::UserRole, m_page).value(0));
    m_text->document()->setBaseUrl(QUrl("qrc:/manual/" + m_page));
    m_text->document()->setMarkdown(markdownOf(m_page),
                                    {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    styleBlocks();
    m_text->moveCursor(QTextCursor::Start);
    scrollToHeading(address.section(u'#', 1));
}

void ManualWindow::follow(const QUrl& link)
{
    const QUrl address = QUrl("/" + m_page).resolved(link);
    showPage(address.path().sliced(1) + u'#' + address.fragment());
}

// Qt's Markdown leaves headings and tables cramped.
void ManualWindow::styleBlocks()
{
    QTextCursor edit(m_text->document());
    edit.beginEditBlock();
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? 20 : 0);
            format.setBottomMargin(8);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        fitPicture(block, *m_text->document());
    }
    for (QTextFrame* frame : m_text->document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            ruleRows(*table, palette().mid());
        }
    }
    edit.endEditBlock();
}

void ManualWindow::scrollToHeading(const QString& anchor)
{
    const QTextDocument& document = *m_text->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            m_text->moveCursor(QTextCursor::End);
            m_text->setTextCursor(QTextCursor(block));
            return;
        }
    }
}

} // namespace sparwatch

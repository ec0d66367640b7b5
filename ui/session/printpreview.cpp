#include "ui/session/printpreview.h"

#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QPrintDialog>
#include <QPrinter>

namespace sparwatch {
namespace {

// A report may have hundreds of pages, so each is drawn when it first comes into view.
class Sheet : public QWidget {
public:
    Sheet(const Printout& printout, std::size_t page) : m_printout(&printout), m_page(page)
    {
        setFixedSize(printout.layout.fullRectPixels(Printout::resolution).size());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        if (m_picture.isNull()) {
            m_picture = m_printout->picture(m_page, devicePixelRatioF());
        }
        QPainter(this).drawImage(rect(), m_picture);
    }

private:
    const Printout* m_printout;
    std::size_t m_page;
    QImage m_picture;
};

} // namespace

PrintPreview::PrintPreview(Session& session, const QString& fileName, std::function<Printout()> compose,
                           std::function<void()> reopen)
    : FormDialog(session, "printPreview", tr("Preview"), tr("Save as PDF…")), m_compose(std::move(compose)),
      m_reopen(std::move(reopen)), m_options(row({})), m_count(plainLabel({}, "pageCount")),
      m_pages(new QScrollArea)
{
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setAlignment(Qt::AlignHCenter);
    m_pages->setBackgroundRole(QPalette::Mid);
    m_pages->setMinimumSize(600, 300);
    m_pages->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QPushButton* print = makeButton(this, "print", tr("Print…"), [this] { this->print(); });
    print->setAutoDefault(false);
    QHBoxLayout* top = row({nullptr, m_count, print});
    top->insertLayout(0, m_options);
    form().addRow(top);
    form().addRow(m_pages);
    showPages();
    resize(m_pages->widget()->sizeHint().width() + 60, std::max(session.window()->height() - 40, 500));
    if (m_reopen) {
        connect(&session, &Session::changed, this, &PrintPreview::withdraw);
    }
    onSubmit([this, fileName] {
        if (!this->session().saveAs(tr("Export report"), fileName + ".pdf", tr("PDF documents (*.pdf)"),
                                    [this](const QString& path) {
                                        return m_isWithdrawn ? Problem{.kind = Problem::Kind::Cancelled}
                                                             : m_printout.save(path);
                                    })) {
            throw Failure({.kind = Problem::Kind::Cancelled});
        }
    });
}

void PrintPreview::withdraw()
{
    if (!std::exchange(m_isWithdrawn, true)) {
        for (int row = 0; row < form().rowCount(); ++row) {
            form().setRowVisible(row, false);
        }
        auto* notice = new Banner("outOfDate");
        notice->display({tr("Out of date"), Tone::Warning},
                        tr("The fleet may have changed since this was made."));
        form().addRow(notice);
    }
    auto* button = findChild<QPushButton*>("submit");
    button->setText(tr("Refresh"));
    button->setEnabled(session().fleet() != nullptr && !session().fleet()->outage());
    const QPoint middle = frameGeometry().center();
    layout()->activate();
    adjustSize();
    move(pos() + middle - frameGeometry().center());
}

void PrintPreview::accept()
{
    if (!m_isWithdrawn) {
        FormDialog::accept();
        return;
    }
    const std::function<void()> reopen = m_reopen;
    reject();
    reopen();
}

void PrintPreview::addOption(const QString& name, const QString& label,
                             const std::function<void(bool)>& choose)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(true);
    m_options->addWidget(box);
    connect(box, &QCheckBox::toggled, this, [this, choose](bool chosen) {
        choose(chosen);
        showPages();
    });
}

void PrintPreview::showPages()
{
    m_printout = m_compose();
    auto* sheets = new QWidget;
    auto* layout = new QVBoxLayout(sheets);
    for (std::size_t page = 0; page < m_printout.pages.size(); ++page) {
        layout->addWidget(new Sheet(m_printout, page));
    }
    m_pages->setWidget(sheets);
    sheets->setBackgroundRole(QPalette::Mid);
    m_count->setText(tr("Pages: %1").arg(m_printout.pages.size()));
}

void PrintPreview::print()
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(m_printout.title);
    printer.setPageLayout(m_printout.layout);
    QPrintDialog dialog(&printer, this);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted && !m_isWithdrawn) {
        if (const Result<> printed = m_printout.print(printer); !printed) {
            session().complain(printed.problem());
        }
    }
}

} // namespace sparwatch

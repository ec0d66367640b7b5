#include "tests/support/windowdriver.h"

#include "ui/plots/chartview.h"
#include "ui/shell/theme.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tableview.h"

#include <QAbstractButton>
#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSettings>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

namespace sparwatch::testing {
namespace {

void require(bool condition, const QString& complaint)
{
    if (!condition) {
        throw std::runtime_error(complaint.toStdString());
    }
}

void settle()
{
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace

WindowDriver::WindowDriver(const QString& language)
{
    QCoreApplication::setOrganizationName("Sparwatch tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratch.path("settings"));
    qputenv("XDG_DATA_HOME", scratch.path("data").toLocal8Bit());
    useLanguage(language);
    useTheme(Theme::Light);
    openWindow();
}

void WindowDriver::restart()
{
    window.reset();
    openWindow();
    window->files().reopenLast();
    settle();
}

void WindowDriver::openWindow()
{
    window = std::make_unique<MainWindow>(prompts, fixedEnvironment());
    window->show();
    require(QTest::qWaitForWindowExposed(window.get()), "the window did not show");
}

bool WindowDriver::isShown(const QString& name) const
{
    return std::ranges::any_of(window->findChildren<QWidget*>(name), &QWidget::isVisible);
}

QWidget& WindowDriver::visibleWidget(const QString& name)
{
    require(QTest::qWaitFor([&] { return isShown(name); }), "no visible widget is called " + name);
    const QList<QWidget*> named = window->findChildren<QWidget*>(name);
    // The latest made, which is in the dialog on top.
    return **std::find_if(named.rbegin(), named.rend(),
                          [](const QWidget* widget) { return widget->isVisible(); });
}

QWidget& WindowDriver::usableWidget(const QString& name)
{
    QWidget& widget = visibleWidget(name);
    require(QTest::qWaitFor([&] { return widget.isEnabled(); }, 20000), name + " is disabled");
    return widget;
}

void WindowDriver::trigger(const QString& action, const QString& answer)
{
    if (!answer.isEmpty()) {
        prompts.answers.enqueue(answer);
    }
    auto* found = window->findChild<QAction*>(action);
    require(found != nullptr && QTest::qWaitFor([&] { return found->isEnabled(); }, 20000),
            "no enabled action is called " + action);
    found->trigger();
    settle();
}

void WindowDriver::click(const QString& button)
{
    dynamic_cast<QAbstractButton&>(usableWidget(button)).click();
    settle();
}

void WindowDriver::type(const QString& edit, const QString& text)
{
    auto& line = dynamic_cast<QLineEdit&>(usableWidget(edit));
    ++valuesTyped;
    line.selectAll();
    QTest::keyClick(&line, Qt::Key_Delete);
    for (const QChar character : text) {
        QKeyEvent key(QEvent::KeyPress, Qt::Key_unknown, Qt::NoModifier, character);
        QCoreApplication::sendEvent(&line, &key);
    }
    settle();
}

void WindowDriver::pick(const QString& comboBox, const QString& item)
{
    auto& box = dynamic_cast<QComboBox&>(usableWidget(comboBox));
    const int index = box.findText(item, Qt::MatchStartsWith);
    require(index >= 0, comboBox + " does not offer " + item);
    box.setCurrentIndex(index);
    Q_EMIT box.activated(index);
    settle();
}

void WindowDriver::pickTab(const QString& tabWidget, const QString& title)
{
    auto& tabs = find<QTabWidget>(tabWidget);
    for (int i = 0; i < tabs.count(); ++i) {
        if (tabs.tabText(i) == title && tabs.isTabEnabled(i)) {
            tabs.setCurrentIndex(i);
            settle();
            return;
        }
    }
    require(false, "no enabled tab is called " + title);
}

void WindowDriver::pickRow(const QString& table, int row)
{
    auto& view = find<TableView>(table);
    const QModelIndex index = view.model()->index(row, 0);
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
    require(view.chosenRow() == row, "could not select a row of " + table);
}

void WindowDriver::tickAnswers()
{
    for (QCheckBox* box : visibleWidget("answers").findChildren<QCheckBox*>()) {
        box->setChecked(true);
    }
}

void WindowDriver::cancel()
{
    QTest::keyClick(visibleWidget("submit").window(), Qt::Key_Escape);
    settle();
}

void WindowDriver::submit()
{
    click("submit");
}

QString WindowDriver::savePreview(const QString& name)
{
    visibleWidget("printPreview");
    prompts.answers.enqueue(scratch.path(name));
    submit();
    return pdfText(scratch.path(name));
}

void WindowDriver::takePicture(const QString& name)
{
    QTest::qWait(50);
    const QString inManual = sourcePath("docs/" + name + ".png");
    const QImage picture =
        window->session().topWindow()->grab().toImage().convertToFormat(QImage::Format_RGB32);
    require(
        picture.save(qEnvironmentVariableIsSet("SPARWATCH_PICTURES") ? inManual : scratch.path(name + ".png"),
                     nullptr, 0),
        "could not save " + name);
    require(QFile::exists(inManual), "the manual has no picture " + name);
}

QString WindowDriver::banner(const QString& name)
{
    return find<Banner>(name).text().replace(QChar::Nbsp, u' ');
}

const Cell& WindowDriver::cellAt(const QString& table, int row, const QString& heading)
{
    const TextTable& shown = find<TableView>(table).table();
    require(row < shown.rows.size() && shown.headings.contains(heading), "no such cell under " + heading);
    return shown.rows[row][shown.headings.indexOf(heading)];
}

QString WindowDriver::cell(const QString& table, int row, const QString& heading)
{
    return QString(cellAt(table, row, heading).text).replace(QChar::Nbsp, u' ');
}

QString WindowDriver::detail(const QString& table, int row, const QString& heading)
{
    return QString(cellAt(table, row, heading).detail).replace(QChar::Nbsp, u' ');
}

int WindowDriver::rowCount(const QString& table)
{
    return find<TableView>(table).model()->rowCount();
}

const Chart& WindowDriver::chart(const QString& name)
{
    return find<ChartView>(name).chart();
}

void WindowDriver::startWithOneTrainer()
{
    prompts.answers.enqueue(scratch.path("school.sparwatch"));
    click("newFleetButton");
    trigger("addAircraft");
    type("tail", "T-1");
    pick("type", "Trainer");
    submit();
    trigger("openAircraft");
}

void WindowDriver::openPart(const QString& title)
{
    auto& tree = find<QTreeWidget>("typeParts");
    const QList<QTreeWidgetItem*> found = tree.findItems(title, Qt::MatchRecursive);
    require(!found.isEmpty(), "the type has no part called " + title);
    tree.setCurrentItem(found.front());
}

const Series& seriesNamed(const Chart& chart, const QString& name)
{
    const auto found = std::ranges::find(chart.series, name, &Series::name);
    require(found != chart.series.end(), "no series is called " + name);
    return *found;
}

} // namespace sparwatch::testing

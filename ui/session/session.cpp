#include "ui/session/session.h"

#include "ui/text/recordwording.h"

#include <QAction>
#include <QApplication>
#include <QFutureWatcher>
#include <QJsonDocument>
#include <QProgressDialog>
#include <QScopeGuard>
#include <QSettings>
#include <QtConcurrentRun>

namespace sparwatch {

using namespace std::chrono_literals;

Session::Session(QWidget* window, Prompts& prompts, Environment environment)
    : UiContext(window, prompts), m_environment(std::move(environment)), m_today(m_environment.today())
{
    m_environment.warn = [this](const Problem& problem) {
        // A backup that fails is tried again by the edit itself.
        QMetaObject::invokeMethod(
            this,
            [this, problem] {
                if (std::exchange(m_lastWarning, translated(problem.cause)) != translated(problem.cause)) {
                    complain(problem);
                }
            },
            Qt::QueuedConnection);
    };
    m_environment.upgraded = [this](const std::vector<StatusChange>& changes) {
        QMetaObject::invokeMethod(this, [this, changes] { Q_EMIT upgraded(changes); }, Qt::QueuedConnection);
    };
    m_environment.wait = [this](const std::function<void(Progress&)>& wait) {
        QThread::currentThread() == thread() ? waitFor(tr("Waiting for the server…"), wait)
                                             : waitPlainly(wait);
    };
    connect(&m_watch, &QTimer::timeout, this, [this] {
        if (m_fleet) {
            m_fleet->noticeOutsideChanges();
        }
        // A task may have run out at midnight.
        if (std::exchange(m_today, m_environment.today()) != m_environment.today()) {
            Q_EMIT changed();
        }
    });
    connect(this, &UiContext::unitsChanged, this, &Session::changed);
}

QAction* Session::forEditing(QAction* action)
{
    action->setEnabled(canEdit());
    connect(this, &Session::fleetReplaced, action, [this, action] { action->setEnabled(canEdit()); });
    return action;
}

void Session::setDraft(const QString& name, const QJsonObject& contents)
{
    m_drafts[name] = contents;
    if (!m_draftsKey.isEmpty()) {
        QSettings().setValue(m_draftsKey, QJsonDocument(m_drafts).toJson(QJsonDocument::Compact));
    }
}

void Session::setFleet(std::unique_ptr<Fleet> fleet, bool isDemo)
{
    m_fleet = std::move(fleet);
    m_draftsKey =
        m_fleet && !isDemo ? "drafts/" + digestOf(absoluteNameOfFleet(m_fleet->path()).toUtf8()) : QString();
    m_drafts = m_draftsKey.isEmpty()
                   ? QJsonObject()
                   : QJsonDocument::fromJson(QSettings().value(m_draftsKey).toByteArray()).object();
    m_changed = false;
    m_lastWarning.clear();
    if (m_fleet) {
        connect(m_fleet.get(), &Fleet::changed, this, [this] { m_changed = true; });
        // Queued, so that it follows the warnings of this change.
        connect(
            m_fleet.get(), &Fleet::changed, this, [this] { m_lastWarning.clear(); }, Qt::QueuedConnection);
        connect(m_fleet.get(), &Fleet::changed, this, &Session::changed);
        connect(m_fleet.get(), &Fleet::outageChanged, this, &Session::outageChanged);
        connect(m_fleet.get(), &Fleet::outageChanged, this, &Session::changed);
    }
    // A file must be read to see a change. A server tells of one, and looking for that costs nothing.
    m_watch.start(m_fleet && isServerAddress(m_fleet->path()) ? 100ms : 1s);
    Q_EMIT fleetReplaced();
    Q_EMIT changed();
}

void Session::whileFleetIsClosed(const std::function<void()>& work)
{
    m_watch.stop();
    const auto resume = qScopeGuard([this] { m_watch.start(); });
    m_fleet ? m_fleet->whileClosed(work) : work();
}

QString Session::wording(const Question& question, const Improvements& better) const
{
    constexpr qsizetype mostListed = 10;
    if (better.empty()) {
        return question.always ? question.text : QString();
    }
    QStringList lines = RecordWording::improvements(better, formats());
    if (const qsizetype more = lines.size() - mostListed; more > 0) {
        lines = lines.first(mostListed) << tr("Further aircraft: %1.").arg(more);
    }
    return QString(question.text + "\n\n" + tr("This makes a status better, with no work done:") + u'\n' +
                   lines.join(u'\n'))
        .trimmed();
}

Result<> Session::awaitTurn()
{
    if (!m_fleet->isFree()) {
        const Result<> waited = onOwnConnection(tr("Waiting for another planner's change…"),
                                                [](Fleet& fleet, Progress& progress) {
                                                    return attempt([&] {
                                                        while (!fleet.isFree()) {
                                                            stopIfCancelled(&progress);
                                                            QThread::msleep(50);
                                                        }
                                                    });
                                                });
        if (!waited) {
            return waited.problem();
        }
    }
    return m_fleet->backupIsDue() ? backUp() : Done();
}

Result<> Session::backUp()
{
    return onOwnConnection(tr("Backing up…"),
                           [](Fleet& fleet, Progress&) { return attempt([&] { fleet.backUp(); }); });
}

void Session::backUpIfChanged()
{
    if (m_fleet && !isServerAddress(m_fleet->path()) && std::exchange(m_changed, false)) {
        succeeded(backUp());
        // Its warning must not come after the window has gone.
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    }
}

Paper Session::paper()
{
    const bool letterCountry = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    return QSettings().value("paper", letterCountry ? "letter" : "a4") == "letter" ? Paper::Letter
                                                                                   : Paper::A4;
}

void Session::setPaper(Paper paper)
{
    QSettings().setValue("paper", paper == Paper::A4 ? "a4" : "letter");
}

void Session::listTails(QComboBox& box) const
{
    const QVariant chosen = box.currentData();
    box.clear();
    if (m_fleet) {
        succeeded(m_fleet->read([&](FleetReader& reader) {
            for (const AircraftRow& aircraft : reader.store().allAircraft()) {
                box.addItem(aircraft.tail, aircraft.tail);
            }
        }));
    }
    box.setCurrentIndex(std::max(box.findData(chosen), 0));
}

void Session::waitFor(const QString& title, const std::function<void(Progress&)>& work)
{
    // The work may hold the file's lock, which the watch would wait for on this thread.
    const QSignalBlocker unwatched(m_watch);
    Progress progress;
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    connect(&watcher, &QFutureWatcher<void>::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run([&] { work(progress); }));

    // Quick work ends before a dialog could be read.
    QTimer tick;
    connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    tick.start(250ms);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (!watcher.isFinished()) {
        constexpr int steps = 1000;
        QProgressDialog dialog(title, tr("Cancel"), 0, steps, topWindow());
        dialog.setObjectName("progressDialog");
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoReset(false);
        dialog.setMinimumWidth(360);
        connect(&dialog, &QProgressDialog::canceled, &loop, [&] { progress.cancel(); });
        dialog.show();
        tick.start(50ms);
        while (!watcher.isFinished()) {
            // Once cancelled the dialog is gone, and nothing may be started meanwhile.
            loop.exec(dialog.wasCanceled() ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents);
            if (!dialog.wasCanceled()) {
                dialog.setValue(qRound(std::clamp(progress.fraction(), 0.0, 1.0) * steps));
            }
        }
    }
    watcher.waitForFinished();
}

} // namespace sparwatch

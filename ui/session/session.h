#pragma once

#include "core/fleet/fleet.h"
#include "ui/report/pdfdocument.h"
#include "ui/widgets/uicontext.h"

#include <QComboBox>
#include <QTimer>

namespace sparwatch {

// What the screens share: the open fleet, and the ways to edit it and to wait for it.
class Session : public UiContext {
    Q_OBJECT

public:
    Session(QWidget* window, Prompts& prompts, Environment environment);

    [[nodiscard]] Fleet* fleet() const { return m_fleet.get(); }
    // A demo's drafts last only as long as it is open.
    void setFleet(std::unique_ptr<Fleet> fleet, bool isDemo = false);
    [[nodiscard]] bool canEdit() const { return m_fleet && !m_fleet->isReadOnly(); }
    // Keeps the action enabled exactly while that holds.
    QAction* forEditing(QAction* action);

    // What this user has typed for the open fleet and not stored in it. It is kept over a restart.
    [[nodiscard]] QJsonObject draft(const QString& name) const { return m_drafts[name].toObject(); }
    void setDraft(const QString& name, const QJsonObject& contents);

    [[nodiscard]] const Environment& environment() const { return m_environment; }
    [[nodiscard]] static Paper paper();
    static void setPaper(Paper paper);
    [[nodiscard]] ReportOptions reportOptions() const { return {formats(), paper(), m_environment.now()}; }

    // Runs work on another thread and waits, with a progress dialog that can cancel it.
    template <typename Work>
    auto inBackground(const QString& title, const Work& work)
    {
        std::optional<std::invoke_result_t<Work, Progress&>> result;
        waitFor(title, [&](Progress& progress) { result.emplace(work(progress)); });
        return std::move(result).value();
    }

    // The same, with that thread's own connection to the fleet.
    template <typename Work>
    auto withFleetInBackground(const QString& title, const Work& work)
    {
        auto result = onOwnConnection(title, work);
        m_fleet->noticeOutsideChanges();
        return result;
    }

    // For a quick edit, on this thread. Any wait for another planner, or for the day's backup, comes first
    // and can be cancelled.
    template <typename Work>
    auto edit(const Work& work) -> std::invoke_result_t<Work, Fleet&>
    {
        if (const Result<> ready = awaitTurn(); !ready) {
            return ready.problem();
        }
        return work(*m_fleet);
    }

    // Lets go of the open fleet's file for the time of the work.
    void whileFleetIsClosed(const std::function<void()>& work);

    // Backs up a fleet that has changed since it was opened.
    void backUpIfChanged();

    // Fills the box with the fleet's tails, and keeps its choice if that is still among them.
    void listTails(QComboBox& box) const;

Q_SIGNALS:
    void fleetReplaced();
    // Fleet::outage() has changed. It comes before changed().
    void outageChanged();
    // The record or the units have changed, so what is shown is out of date.
    void changed();
    // A file from before format 3 has been opened, and these aircraft are judged differently.
    void upgraded(const std::vector<sparwatch::StatusChange>& changes);

private:
    template <typename Work>
    auto onOwnConnection(const QString& title, const Work& work)
    {
        return inBackground(title, [&](Progress& progress) -> std::invoke_result_t<Work, Fleet&, Progress&> {
            const Result<std::unique_ptr<Fleet>> connection = m_fleet->anotherConnection(&progress);
            if (!connection) {
                return connection.problem();
            }
            return work(**connection, progress);
        });
    }

    Result<> awaitTurn();
    Result<> backUp();
    void waitFor(const QString& title, const std::function<void(Progress&)>& work);

    Environment m_environment;
    std::unique_ptr<Fleet> m_fleet;
    QTimer m_watch;
    QDate m_today;
    QJsonObject m_drafts;
    // Where they are kept in the settings; empty for a demo.
    QString m_draftsKey;
    bool m_changed = false;
    QString m_lastWarning;
};

} // namespace sparwatch

#include "ui/report/statuspage.h"

#include "core/io/files/files.h"
#include "core/io/files/plaintext.h"
#include "ui/plots/colours.h"
#include "ui/report/fleetreports.h"
#include "ui/report/upkeeptables.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/taskwording.h"
#include "ui/text/verdictwording.h"

#include <QCryptographicHash>

#include <cmath>
#include <map>

namespace sparwatch {
namespace {

constexpr int secondsBetweenReloads = 60;
constexpr std::ptrdiff_t mostReasonsShown = 4;

constexpr const char* pageStyle = R"css(
html{font:clamp(16px,1.1vw,44px)/1.3 system-ui,sans-serif;color:#202428;background:#fff}
body{margin:0;overflow-wrap:anywhere}
h1,h2,p{margin:0}
header,footer{padding:.6rem .75rem}
header{display:flex;flex-wrap:wrap;gap:.1rem 1.5rem;align-items:baseline;justify-content:space-between}
h1{font-size:1.35rem}
footer{font-size:.75rem;color:#5a6068}
main{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(17rem,100%),1fr));gap:.6rem;padding:0 .75rem}
article{padding:.5rem .7rem;border-radius:.4rem;border-left:.4rem solid var(--ink);background:var(--tint)}
article p{margin-top:.2rem}
h2{display:flex;flex-wrap:wrap;gap:0 1rem;justify-content:space-between;font-size:1.35rem}
.type{font-size:.8rem;margin:0}
.why{font-weight:600}
#age{white-space:nowrap}
.defect{padding:.25rem .4rem;border-radius:.25rem;background:#fff}
.defect b{display:block}
.warning{position:sticky;top:0;padding:.7rem .75rem;background:#202428;color:#fff;font-weight:700}
.fresh .warning,#stale[hidden]{display:none}
body:not(.fresh) article{--ink:#9aa0a6;--tint:#e4e6e9;color:#5a6068}
)css";

// A device whose clock is well behind the page's cannot tell its age, and so takes it as stale.
constexpr const char* pageScript = R"js(
function look() {
  var minute = 60000, clockSlack = 5 * minute;
  var now = Date.now(), age = document.getElementById("age");
  var since = now - age.getAttribute("data-made");
  var minutes = Math.max(0, Math.floor(since / minute));
  var fresh = since > -clockSlack && now < Number(age.getAttribute("data-stale"));
  document.body.className = fresh ? "fresh" : "";
  document.getElementById("stale").hidden = fresh;
  document.getElementById("unknown").hidden = true;
  age.textContent = since <= -clockSlack ? "" : age.getAttribute("data-words").replace("%1",
    minutes < 60 ? minutes + " min" : Math.floor(minutes / 60) + " h " + minutes % 60 + " min");
}
look();
setInterval(look, 5000);
document.addEventListener("visibilitychange", look);
)js";

// All words go into the page through this.
QString element(const QString& tag, const QString& attributes, const QString& words)
{
    return words.isEmpty() ? QString()
                           : u'<' + QString(tag + u' ' + attributes).trimmed() + u'>' +
                                 withoutControls(words).toHtmlEscaped() + "</" + tag + ">\n";
}

QString toneStyles()
{
    QString styles;
    for (const Tone tone : {Tone::Good, Tone::Notice, Tone::Warning, Tone::Danger}) {
        styles += QString(".tone%1{--ink:%2;--tint:%3}\n")
                      .arg(static_cast<int>(tone))
                      .arg(toneColour(tone, false).name(), toneBackground(tone, false).name());
    }
    return styles;
}

QString allowedByHash(const QString& source)
{
    return "'sha256-" +
           QString::fromLatin1(
               QCryptographicHash::hash(source.toUtf8(), QCryptographicHash::Sha256).toBase64()) +
           u'\'';
}

QDateTime staleFrom(const QDateTime& made)
{
    QDateTime midnight = made;
    midnight.setTime(QTime(23, 59, 59));
    return std::min(midnight, made.addSecs(std::chrono::seconds(StatusPage::freshFor).count()));
}

} // namespace

QString StatusPage::nextLimits(const AircraftSummary& summary)
{
    const AircraftStatus& status = summary.status;
    std::multimap<double, QString> byHours;
    std::multimap<Day, QString> byDay;
    const auto add = [&](const TaskState& task) {
        if (const std::optional<double> due =
                task.unknown ? status.state.hours : task.hoursLimitOn(status.today)) {
            byHours.emplace(*due, TaskWording::shortName(task));
        }
        // One that is due at the later of two limits is not due by its date alone.
        if (task.dueDay && (!task.waitsForLater || task.dueHours <= status.state.hours)) {
            byDay.emplace(*task.dueDay, TaskWording::shortName(task));
        }
    };
    for (const TaskStatus& task : status.tasks) {
        add(task.state);
    }
    for (const Reason& reason : status.reasons) {
        if (reason.deferral && reason.task) {
            add(*reason.task);
        }
    }
    for (const LocationStatus& location : status.locations) {
        if (!location.next.advisory && std::isfinite(location.next.hours)) {
            byHours.emplace(location.next.hours,
                            text(summary.basis->type.locations[location.next.location].name));
        }
    }
    QString lines;
    if (!byHours.empty()) {
        const auto& [due, what] = *byHours.begin();
        lines += element(
            "p", {}, tr("%1 left: %2").arg(Formats::dueHours(std::max(due - status.state.hours, 0.0)), what));
    }
    if (!byDay.empty()) {
        lines += element("p", {},
                         tr("Due %1: %2").arg(Formats::date(byDay.begin()->first), byDay.begin()->second));
    }
    return byHours.empty() && byDay.empty() ? element("p", {}, tr("No limit in hours or days is on record."))
                                            : lines;
}

// An instructor needs yes or no, which words such as “Known crack” and “Inspection due” do not give.
TonedText StatusPage::answer(const AircraftStatus& status)
{
    if (!status.canFly()) {
        return VerdictWording::word(Readiness::DoNotFly);
    }
    if (std::ranges::any_of(status.reasons, UpkeepTables::isDefect)) {
        return {VerdictWording::word(Readiness::Restricted).text, Tone::Warning};
    }
    return {VerdictWording::word(Readiness::Fit).text,
            status.readiness == Readiness::Fit ? Tone::Good : Tone::Notice};
}

QString StatusPage::reasons(const AircraftSummary& summary, const Formats& formats)
{
    const AircraftStatus& status = summary.status;
    QString deferred;
    Reasons others;
    for (const Reason& reason : status.reasons) {
        if (reason.deferral && !reason.stops()) {
            deferred +=
                "<p class=\"defect\">" + element("b", {}, text(reason.deferral->restriction)) +
                element("span", {},
                        tr("%1: deferred %2").arg(text(reason.note), TaskWording::end(*reason.deferral))) +
                "</p>\n";
        } else if (reason.readiness != Readiness::Fit) {
            others.push_back(reason);
        }
    }
    // The worst come first.
    const auto more = std::ssize(others) - mostReasonsShown;
    others.erase(others.end() - std::max<std::ptrdiff_t>(more, 0), others.end());
    const QString word = VerdictWording::word(status.readiness).text;
    return element("p", "class=\"why\"", word == answer(status).text ? QString() : word) +
           element("p", "class=\"why\"", ReasonWording(*summary.basis, status.state, formats).brief(others)) +
           element("p", {}, more > 0 ? tr("Further reasons: %1").arg(more) : QString()) + deferred;
}

QString StatusPage::card(const AircraftSummary& summary, const Formats& formats)
{
    const auto& [row, basis, status] = summary;
    const TonedText word = answer(status);
    const std::optional<Day> known = status.state.knownHours.asOf;
    const QString hours = Formats::hours(status.state.hours);
    return QString("<article class=\"tone%1\">\n<h2>").arg(static_cast<int>(word.tone)) +
           element("span", {}, row.tail) + element("span", {}, word.text) + "</h2>\n" +
           element("p", "class=\"type\"", text(basis->type.name)) + reasons(summary, formats) +
           element("p", {},
                   known ? tr("%1 as of %2").arg(hours, Formats::date(known))
                         : tr("%1, of no known day").arg(hours)) +
           nextLimits(summary) + "</article>\n";
}

QString StatusPage::body(const std::vector<AircraftSummary>& summaries, const Formats& formats)
{
    QString cards;
    for (const AircraftSummary& summary : summaries) {
        cards += summary.status.state.retired ? QString() : card(summary, formats);
    }
    return "<main>\n" + (cards.isEmpty() ? element("p", {}, tr("No aircraft is in service.")) : cards) +
           "</main>\n" +
           element("footer", {},
                   sentences(QStringList{tr("Flying that has not been entered is not counted.")} +
                                 FleetTables::notices(summaries)
                             << FleetReports::disclaimer()));
}

QByteArray StatusPage::page(const QString& title, const QString& content, const QDateTime& made)
{
    const QString when = Formats::date(dayOf(made.date())) + u' ' + made.toString("HH:mm t");
    const QString style = pageStyle + toneStyles();
    const QString head = QString(R"html(<!DOCTYPE html>
<html lang="%1">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="refresh" content="%2">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src %3; script-src %4">
)html")
                             .arg(QLocale().bcp47Name(), QString::number(secondsBetweenReloads),
                                  allowedByHash(style), allowedByHash(pageScript));
    const QString age =
        QString(R"html(<b id="age" data-made="%1" data-stale="%2" data-words="%3"></b>)html")
            .arg(QString::number(made.toMSecsSinceEpoch()),
                 QString::number(staleFrom(made).toMSecsSinceEpoch()), tr("%1 ago").toHtmlEscaped());
    const QStringList parts{head,
                            element("title", {}, title),
                            "<style>" + style + "</style>\n</head>\n<body>\n",
                            element("p", R"(class="warning" id="unknown")",
                                    tr("This browser cannot tell how old this page is. It was made at %1. If "
                                       "that is not recent, do not fly by it.")
                                        .arg(when)),
                            element("p", R"(class="warning" id="stale" hidden)",
                                    tr("Out of date. Do not fly by this page: ask the planner.")),
                            "<header>\n",
                            element("h1", {}, title),
                            "<p>",
                            element("span", {}, tr("Made at %1").arg(when)),
                            age,
                            "</p>\n</header>\n",
                            content,
                            "<script>",
                            pageScript,
                            "</script>\n</body>\n</html>\n"};
    return parts.join(QString()).toUtf8();
}

Result<> StatusPage::write(Fleet& fleet, const QString& path, const Formats& formats)
{
    return attempt([&] {
        const QDateTime now = fleet.environment().now();
        const auto compose = [&](FleetReader& reader) {
            const QString owner = reader.facts().operatorName();
            return page(tr("What can fly: %1").arg(owner.isEmpty() ? stemOfFleet(fleet.path()) : owner),
                        body(reader.summaries(), formats), now);
        };
        Result<QByteArray> html = fleet.read(compose);
        if (!html) {
            // The page that is there may say “Can fly” of an aircraft that no longer can.
            static_cast<void>(withdraw(path, tr("The fleet's record cannot be read."), now));
        }
        writeWholeFile(path, std::move(html).orFail());
    });
}

Result<> StatusPage::withdraw(const QString& path, const QString& why, const QDateTime& now)
{
    return attempt([&] {
        writeWholeFile(
            path, page(tr("No status can be shown"),
                       "<main>" + element("p", {}, why + u' ' + tr("Ask the planner.")) + "</main>\n", now));
    });
}

} // namespace sparwatch

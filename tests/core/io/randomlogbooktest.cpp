#include "core/io/files/qtdays.h"
#include "core/io/logbook/logbookfile.h"
#include "tests/support/checks.h"
#include "tests/support/randomtable.h"

#include <QDate>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

struct Sortie {
    int day;
    const char* tail;
    int takeOffMinute;
    int airMinutes;
    int dayLandings;
    int nightLandings;
    // Among those.
    int touchAndGoes;
};

constexpr std::array<Sortie, 10> loggedSorties{{{2, "X-ABC", 540, 72, 1, 0, 0},
                                                {2, "X-DEF", 615, 18, 4, 0, 3},
                                                {3, "X-ABC", 830, 95, 1, 0, 0},
                                                {5, "X-ABC", 1390, 65, 0, 3, 2},
                                                {9, "X-DEF", 480, 45, 8, 0, 7},
                                                {12, "X-DEF", 1100, 130, 1, 2, 1},
                                                {14, "X-ABC", 600, 57, 2, 0, 0},
                                                {17, "X-DEF", 705, 83, 1, 0, 0},
                                                {21, "X-ABC", 905, 110, 6, 0, 5},
                                                {28, "X-DEF", 570, 38, 1, 0, 0}}};
constexpr int taxiMinutes = 18;

QString clock(int minutes, const char* form = "%02d:%02d")
{
    return QString::asprintf(form, minutes / 60 % 24, minutes % 60);
}

// Of that aircraft, up to a row and with it.
int soFar(int last, const std::function<int(const Sortie&)>& countOf)
{
    int sum = 0;
    for (const Sortie& sortie : std::span(loggedSorties).first(last + 1)) {
        sum += QByteArray(sortie.tail) == loggedSorties.at(last).tail ? countOf(sortie) : 0;
    }
    return sum;
}

class LogbookWriter {
public:
    explicit LogbookWriter(unsigned seed) : table(seed, loggedSorties.size())
    {
        const QString form = table.anyOf(
            {"yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yy", "d MMM yyyy", "dd-MM-yy", "yyyyMMdd"});
        add({"Date", "Flight date", "Fecha", "Data do voo", "Day", "Date (UTC)", "When"},
            [&](const Sortie& sortie) { return QDate(2026, 3, sortie.day).toString(form); });
        add({"Tail", "Registration", "A/C Reg", "Aircraft ID", "Matrícula", "aircraft_registration",
             "Tail No."},
            [](const Sortie& sortie) { return sortie.tail; });
        addTimes();
        addLandings();
        addDecoys();
    }

    RandomTable table;
    // Where it is all that the file has.
    bool givesBlockTime = false;

private:
    void add(const QStringList& headings, const std::function<QString(const Sortie&)>& cell)
    {
        table.add(headings, [&](int row) { return cell(loggedSorties.at(row)); });
    }

    void addDuration(const QStringList& names, int extra)
    {
        const int form = table.below(6);
        const QString unit =
            table.oneIn(2) ? QStringList{" (h)", " (hh:mm)", " (min)", " (HHMM)", " (h.mm)", ""}[form] : "";
        add({table.anyOf(names) + unit}, [&](const Sortie& sortie) {
            const int minutes = sortie.airMinutes + extra;
            return QStringList{table.number(minutes / 60.0, 2),
                               clock(minutes, "%d:%02d"),
                               QString::number(minutes),
                               QString::number(minutes / 60 * 100 + minutes % 60),
                               table.number(std::floor(minutes / 60.0) + minutes % 60 / 100.0, 2),
                               clock(minutes, "%dh %dm")}[form];
        });
    }

    void addClocks(const QList<QStringList>& names, int extra)
    {
        const QStringList& pair = names[table.below(names.size())];
        const char* form = table.oneIn(3) ? "%02d%02d" : "%02d:%02d";
        add({pair[0]}, [&](const Sortie& sortie) { return clock(sortie.takeOffMinute - extra / 2, form); });
        add({pair[1]}, [&](const Sortie& sortie) {
            return clock(sortie.takeOffMinute + sortie.airMinutes + extra / 2, form);
        });
    }

    void addTimes()
    {
        const int sources = 1 + table.below(31);
        givesBlockTime = sources % 4 == 0;
        if ((sources & 1) != 0) {
            addDuration(
                {"Flight time", "Air time", "Duration", "Tiempo de vuelo", "FlightTime", "Airborne time"}, 0);
        }
        if ((sources & 2) != 0) {
            addClocks({{"Take-off", "Landing time"},
                       {"TimeOff", "TimeOn"},
                       {"Despegue", "Hora de aterrizaje"},
                       {"Wheels off", "Wheels on"}},
                      0);
        }
        if ((sources & 4) != 0) {
            addDuration({"Block time", "Block", "Hobbs time"}, taxiMinutes);
        }
        if ((sources & 8) != 0) {
            addClocks({{"Off block", "On block"}, {"Out", "In"}, {"Engine start", "Engine stop"}},
                      taxiMinutes);
        }
        if ((sources & 16) != 0) {
            const auto reading = [this](int row, int back) {
                return table.number(
                    1200 + (soFar(row, [](const Sortie& sortie) { return sortie.airMinutes + taxiMinutes; }) -
                            back) /
                               60.0,
                    2);
            };
            table.add({"Hobbs start", "Hobbs Out"},
                      [&](int row) { return reading(row, loggedSorties.at(row).airMinutes + taxiMinutes); });
            table.add({"Hobbs end", "HobbsIn"}, [&](int row) { return reading(row, 0); });
        }
    }

    void addLandings()
    {
        const auto count = [this](const QStringList& names,
                                  const std::function<int(const Sortie&)>& countOf) {
            const bool blanksZero = table.oneIn(2);
            add(names, [&](const Sortie& sortie) {
                return countOf(sortie) == 0 && blanksZero ? QString() : QString::number(countOf(sortie));
            });
        };
        const auto all = [](const Sortie& flown) { return flown.dayLandings + flown.nightLandings; };
        const int form = table.below(5);
        if (form <= 1) {
            count({"Day landings", "Ldg Day", "Pousos diurnos", "landings_day"}, &Sortie::dayLandings);
            count({"Night landings", "Ldg (night)", "NightLdgs"}, &Sortie::nightLandings);
        }
        if (form == 1 || form == 2 || form == 4) {
            count({"Landings", "Total landings", "No. of landings", "Aterrizajes", "Ldgs"}, all);
        }
        if (form >= 3) {
            count({"Touch and go", "T&G", "Touch-and-goes"}, &Sortie::touchAndGoes);
        }
        if (form == 3) {
            count({"Full stop", "Full-stop landings", "Landings"},
                  [&](const Sortie& flown) { return all(flown) - flown.touchAndGoes; });
        }
    }

    void addDecoys()
    {
        const QList<std::pair<QStringList, std::function<QString(int)>>> decoys{
            {{"Total time", "Airframe hours", "Total hours"},
             [this](int row) { return table.number(soFar(row, &Sortie::airMinutes) / 60.0, 2); }},
            {{"Aircraft", "Type", "Model"}, [](int /*row*/) { return "C172"; }},
            {{"PIC time", "Night time", "Dual", "Duty hours"},
             [this](int row) { return table.number(0.3 * (row % 4), 1); }},
            {{"Flight no.", "Sortie", "Pax", "Takeoffs"}, [](int row) { return QString::number(row + 1); }},
            {{"Landing fee", "Fuel"}, [](int row) { return QString::number(15 + row); }},
            {{"From", "To", "Arrival", "Departure"}, [](int /*row*/) { return "XXAA"; }}};
        for (const auto& [names, cell] : decoys) {
            if (table.oneIn(3)) {
                table.add(names, cell);
            }
        }
    }
};

} // namespace

class RandomLogbookTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLayoutComesBackRightOrAsAQuestion()
    {
        constexpr int layouts = 1000;
        int read = 0;
        for (unsigned seed = 0; seed < layouts; ++seed) {
            LogbookWriter writer(seed);
            const QString text = writer.table.text();
            const Result<Logbook> logbook = attempt([&] {
                TableReader table({"sheet", text}, {});
                return readLogbook(table);
            });
            QVERIFY2(logbook || !logbook.problem().answers.empty(),
                     qPrintable(complaint(logbook) + u'\n' + text));
            if (!logbook || std::ranges::any_of(
                                logbook->rows, [](const LogbookRow& row) { return row.doubt.has_value(); })) {
                continue;
            }
            ++read;
            QCOMPARE(logbook->rows.size(), loggedSorties.size());
            for (std::size_t i = 0; i < loggedSorties.size(); ++i) {
                const LogbookRow& row =
                    logbook->rows[writer.table.isNewestFirst() ? loggedSorties.size() - 1 - i : i];
                const Sortie& sortie = loggedSorties.at(i);
                const double hours = (sortie.airMinutes + (writer.givesBlockTime ? taxiMinutes : 0)) / 60.0;
                QVERIFY2(!row.fault && row.tail == sortie.tail &&
                             dateOf(row.date) == QDate(2026, 3, sortie.day) &&
                             std::abs(row.hours - hours) < 0.011 &&
                             row.landings == sortie.dayLandings + sortie.nightLandings,
                         qPrintable(QString("Line %1 gave %2 h and %3 landings.\n%4")
                                        .arg(row.line)
                                        .arg(row.hours)
                                        .arg(row.landings.value_or(-1))
                                        .arg(text)));
            }
        }
        qInfo("%d of %d were read with no question", read, layouts);
        QVERIFY(read > layouts / 2);
    }
};

SUITE(RandomLogbookTest)
#include "randomlogbooktest.moc"

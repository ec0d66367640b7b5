#include "core/io/duelist/itemreader.h"

#include "core/io/files/qtdays.h"
#include "core/io/logbook/defectreports.h"

#include <QRegularExpression>

#include <cmath>

namespace sparwatch {
namespace {

constexpr int monthsInYear = 12;
constexpr int daysInWeek = 7;
// A month of tolerance is never taken as longer than it may be.
constexpr int daysInShortestMonth = 28;

template <typename Number>
void keepLeast(std::optional<Number>& kept, Number value)
{
    kept = std::min(kept.value_or(value), value);
}

// False for an amount that is no span, such as one and a half days.
bool addToSpan(DueSpan& span, Amount amount)
{
    constexpr double mostPeriods = 100000;
    const double count = amount.value * (amount.measure == Measure::Years
                                             ? monthsInYear
                                             : (amount.measure == Measure::Weeks ? daysInWeek : 1));
    const bool isWhole = count == std::floor(count) && count < mostPeriods;
    if (count <= 0) {
        return count == 0;
    }
    switch (amount.measure) {
    case Measure::Hours: keepLeast(span.hours, count); return true;
    case Measure::Landings: keepLeast(span.landings, count); return true;
    case Measure::Days:
    case Measure::Weeks: keepLeast(span.days, static_cast<int>(std::min(count, mostPeriods))); return isWhole;
    case Measure::Months:
    case Measure::Years:
        keepLeast(span.months, static_cast<int>(std::min(count, mostPeriods)));
        return isWhole;
    case Measure::None:
    case Measure::Percent: break;
    }
    return false;
}

bool isBare(const Amount& amount)
{
    return amount.measure == Measure::None;
}

// A year, or a spreadsheet's count of days.
bool mayBeDate(double value)
{
    constexpr double firstYear = 1990;
    constexpr double lastYear = 2060;
    constexpr double leastDayCount = 30000;
    return value == std::floor(value) &&
           ((value >= firstYear && value <= lastYear) || value >= leastDayCount);
}

bool holdsNothing(const QString& text)
{
    return isBlankCell(text.toStdString());
}

} // namespace

ItemReader::ItemReader(const Sheet& sheet, const RoleFinder& finder, const DueColumns& columns,
                       std::size_t row)
    : m_sheet(&sheet), m_finder(&finder), m_columns(&columns), m_index(row),
      m_cells(sheet.table(), sheet.line(row))
{
}

QString ItemReader::textOf(const char* role) const
{
    for (const std::size_t column : m_columns->of(role)) {
        if (QString text = ownText(*m_sheet, m_index, column); !holdsNothing(text)) {
            return text;
        }
    }
    return {};
}

QString ItemReader::allTextOf(const char* role) const
{
    QStringList parts;
    for (const std::size_t column : m_columns->of(role)) {
        parts.append(ownText(*m_sheet, m_index, column));
    }
    parts.removeIf(holdsNothing);
    return parts.join("; ");
}

QString ItemReader::valueIn(const LimitColumn& limit) const
{
    const QString text = ownText(*m_sheet, m_index, limit.column);
    // A formula that failed is no blank: it may hide a limit.
    return (holdsNothing(text) && !text.startsWith(u'#')) || reasonNotApplicable(text) ? QString() : text;
}

bool ItemReader::hasLimits() const
{
    return std::ranges::any_of(m_columns->limits, [this](const LimitColumn& limit) {
        return limit.group <= DueGroup::Next && !ownText(*m_sheet, m_index, limit.column).isEmpty();
    });
}

bool ItemReader::hasInterval() const
{
    return std::ranges::any_of(m_columns->limits, [this](const LimitColumn& limit) {
        const DueCell cell = limit.group == DueGroup::Interval ? m_cells.span(valueIn(limit)) : DueCell();
        return cell.isUnderstood() && (!cell.amounts.empty() || cell.words.has("once"));
    });
}

void ItemReader::refuse(const LimitColumn& limit)
{
    if (!m_row.query) {
        m_row.query = {Message::tr("“%1” in the column “%2” is not understood.")
                           .arg(m_sheet->quoted(m_index, limit.column))
                           .arg(m_finder->nameOf({limit.column})),
                       &unreadableRowRuling()};
    }
}

void ItemReader::askUnit(const LimitColumn& limit) const
{
    std::vector<std::string> units;
    for (const Choice& unit : std::ranges::find(dueListRoles(), limit.role, &Role::key)->units) {
        units.push_back(unit.key);
    }
    ask(m_sheet->table().path(),
        Message::tr("“%1” in the column “%2” has no unit. The answer holds for every bare number there, so "
                    "if they differ, write their units in the sheet.")
            .arg(m_sheet->quoted(m_index, limit.column))
            .arg(m_finder->nameOf({limit.column})),
        m_finder->unitAnswers(limit.role, units), m_row.line);
}

Measure ItemReader::unitOfInterval(const LimitColumn& limit, double value) const
{
    const bool isStated = !m_finder->statedUnit(limit.role).empty();
    if (limit.measure != Measure::None && !isStated) {
        return limit.measure;
    }
    if (const QString unit = textOf("unit"); !unit.isEmpty()) {
        const DueCell cell = m_cells.span("1 " + unit);
        return cell.isUnderstood() && cell.amounts.size() == 1 ? cell.amounts.front().measure : Measure::None;
    }
    // As in "100-hour inspection, 100" and "Annual, 12".
    for (const Amount& named : m_cells.span(m_row.item).amounts) {
        if (!isBare(named) && named.value == value) {
            return named.measure;
        }
        if (named.measure == Measure::Years && named.value * monthsInYear == value) {
            return Measure::Months;
        }
    }
    if (!isStated) {
        askUnit(limit);
    }
    return limit.measure;
}

void ItemReader::readInterval(const LimitColumn& limit)
{
    const DueCell cell = m_cells.span(valueIn(limit));
    const Words& heading = m_finder->words(limit.column);
    const bool hasStrayNumber = cell.amounts.size() > 1 && std::ranges::any_of(cell.amounts, isBare);
    if (!cell.isUnderstood() || hasStrayNumber || cell.words.hasAny({"unknown", "new", "days", "weeks"})) {
        refuse(limit);
        return;
    }
    for (Amount amount : cell.amounts) {
        amount.measure =
            isBare(amount) && amount.value != 0 ? unitOfInterval(limit, amount.value) : amount.measure;
        if (!addToSpan(m_row.every, amount)) {
            refuse(limit);
        }
    }
    // In a heading, "calendar" only sets months apart from hours.
    m_row.toMonthEnd = m_row.toMonthEnd || cell.words.has("calendar");
    m_row.fallsOnce =
        m_row.fallsOnce || cell.words.has("once") || (heading.has("recurring") && cell.words.has("no"));
    m_saysItRecurs = m_saysItRecurs || cell.words.has("yes");
    m_isOnCondition = m_isOnCondition || cell.words.has("condition");
    if (cell.words.has("later")) {
        m_row.cautions.push_back(
            Message::tr("The sheet says “whichever is later”, but the first limit to come counts here."));
    }
}

// "Annual" beside 100 h is held to both, since a column of hours has no place for the year.
void ItemReader::takeIntervalFromName()
{
    if (m_row.fallsOnce || m_isOnCondition) {
        return;
    }
    DueSpan named;
    const DueCell cell = m_cells.span(m_row.item);
    for (const Amount& amount : cell.amounts) {
        addToSpan(named, amount);
    }
    const DueSpan stated = m_row.every;
    if (stated.isEmpty()) {
        m_row.every = named;
    } else if (cell.words.has("annual") && !stated.months && !stated.days) {
        m_row.every.months = monthsInYear;
    }
    if (m_row.every != stated) {
        m_row.cautions.push_back(Message::tr("Its interval is taken from its name."));
    }
}

// The row's own interval says what it counts.
Measure ItemReader::unitOfPoint(const LimitColumn& limit, double value) const
{
    const DueSpan& every = m_row.every;
    if (limit.measure != Measure::None || limit.holdsDates) {
        return limit.holdsDates ? Measure::None : limit.measure;
    }
    if (every.hours.has_value() != every.landings.has_value() &&
        !((every.months || every.days) && mayBeDate(value))) {
        return every.hours ? Measure::Hours : Measure::Landings;
    }
    // Beside an interval in months alone, it may be a year.
    if (m_row.query || (!every.isEmpty() && !every.hours && !every.landings && mayBeDate(value))) {
        return Measure::None;
    }
    askUnit(limit);
}

void ItemReader::readPoint(const LimitColumn& limit, DuePoint& point, TableOptions::DateOrder order)
{
    const QString text = valueIn(limit);
    DueCell cell = m_cells.point(text);
    if (const WrittenDate counted = WrittenDate::from(text);
        limit.holdsDates && text.toInt() > 0 && counted.isValid()) {
        cell = {CellDate{counted}};
    }
    const std::optional<Day> date = cell.date ? dayIfValid(cell.date->written.in(order)) : std::nullopt;
    const bool hasOddWords = !cell.words.within(
        {"hours", "flown", "calendar", "later", "once", "condition", "complied", "new", "unknown"});
    if (hasOddWords || (cell.date && !date) || std::ranges::count_if(cell.amounts, isBare) > 1) {
        refuse(limit);
        return;
    }
    if (date && (!point.date || *date < *point.date)) {
        point.date = date;
        point.isMonthOnly = cell.date->isMonthOnly;
    }
    for (const Amount& amount : cell.amounts) {
        const Measure measure = isBare(amount) ? unitOfPoint(limit, amount.value) : amount.measure;
        if (amount.value < 0 || (measure != Measure::Hours && measure != Measure::Landings)) {
            refuse(limit);
        } else {
            keepLeast(measure == Measure::Hours ? point.hours : point.landings, amount.value);
        }
    }
    const bool isNext = limit.group == DueGroup::Next;
    m_row.isComplied = m_row.isComplied || cell.words.has("complied");
    m_row.fallsOnce = m_row.fallsOnce || cell.words.has("once") ||
                      (isNext && cell.words.has("complied") && m_row.every.isEmpty());
    m_isOnCondition = m_isOnCondition || cell.words.has("condition");
    if (cell.words.has("later")) {
        m_row.cautions.push_back(
            Message::tr("The sheet says “whichever is later”, but the first limit to come counts here."));
    }
}

// What is left, what has run, and what the aircraft has. Days that are left are as of no known day.
void ItemReader::readCount(const LimitColumn& limit)
{
    const DueCell cell = m_cells.point(valueIn(limit));
    const DueSpan& every = m_row.every;
    const bool countsOnlyHours = every.hours && every == DueSpan{every.hours};
    const Measure ofBare = limit.measure == Measure::None && countsOnlyHours ? Measure::Hours : limit.measure;
    if (!cell.isUnderstood() && limit.group == DueGroup::Present) {
        refuse(limit);
    }
    for (const Amount& amount : cell.isUnderstood() ? cell.amounts : std::vector<Amount>()) {
        takeCount(limit.group, isBare(amount) ? ofBare : amount.measure, amount.value);
    }
}

void ItemReader::takeCount(DueGroup group, Measure measure, double value)
{
    const bool isHours = measure == Measure::Hours;
    const bool isCounted = isHours || measure == Measure::Landings;
    if (isHours && group == DueGroup::Since) {
        m_row.hoursSince = std::max(m_row.hoursSince.value_or(0), value);
    } else if (isHours && group == DueGroup::SinceNew) {
        m_row.componentHours = value;
    } else if (isCounted && group == DueGroup::Remaining) {
        keepLeast(isHours ? m_row.hoursLeft : m_row.landingsLeft, value);
    } else if (isCounted && group == DueGroup::Present) {
        std::optional<double>& present = isHours ? m_row.presentHours : m_row.presentLandings;
        present = std::max(present.value_or(0), value);
    }
}

void ItemReader::readTolerance(const LimitColumn& limit)
{
    const DueCell cell = m_cells.span(valueIn(limit).remove("+/-").remove("+-"));
    const DueSpan& every = m_row.every;
    DueSpan& tolerance = m_row.tolerance;
    if (!cell.isUnderstood()) {
        m_row.cautions.push_back(Message::tr("Its tolerance is not understood, so it has none."));
        return;
    }
    for (Amount amount : cell.amounts) {
        const Measure ofBare =
            m_finder->heading(limit.column).contains(u'%') ? Measure::Percent : limit.measure;
        amount.measure = isBare(amount) ? ofBare : amount.measure;
        if (isBare(amount) && amount.value != 0) {
            askUnit(limit);
        }
        if (const double share = amount.value / 100; amount.measure == Measure::Percent) {
            addToSpan(tolerance, {share * every.hours.value_or(0), Measure::Hours});
            addToSpan(tolerance, {std::floor(share * every.landings.value_or(0)), Measure::Landings});
            addToSpan(tolerance,
                      {std::floor(share * every.days.value_or(every.months.value_or(0) * daysInMonth)),
                       Measure::Days});
        } else {
            addToSpan(tolerance, amount);
        }
    }
    if (const std::optional<int> months = std::exchange(tolerance.months, {})) {
        keepLeast(tolerance.days, *months * daysInShortestMonth);
    }
}

std::optional<QString> ItemReader::statedInapplicability() const
{
    std::optional<QString> reason;
    const auto look = [&](std::size_t column, bool isPlain) {
        const QString text = ownText(*m_sheet, m_index, column);
        const std::optional<QString> said = reasonNotApplicable(text);
        if (said && (isPlain || !holdsNothing(text)) && reason.value_or(QString()).isEmpty()) {
            reason = said;
        }
        return said.has_value();
    };
    for (const LimitColumn& limit : m_columns->limits) {
        if (limit.group <= DueGroup::Next) {
            look(limit.column, false);
        }
    }
    for (const std::string role : {"status", "method", "remarks"}) {
        std::ranges::for_each(m_columns->of(role.c_str()),
                              [&](std::size_t column) { look(column, role == "status"); });
    }
    for (const std::size_t column : m_columns->of("not-applicable")) {
        const QString text = ownText(*m_sheet, m_index, column);
        const Words words = m_cells.span(text).words;
        const bool isDenial = m_finder->words(column).has("not");
        const bool isAnswer = words.within({"yes", "no"});
        if (!look(column, true) && isDenial && !isAnswer && !holdsNothing(text)) {
            reason = text;
        } else if (isAnswer && words.has(isDenial ? "yes" : "no") && !reason) {
            reason = QString();
        }
    }
    return reason;
}

// A bare "N/A" among the limits often means only that there is no such figure.
void ItemReader::readApplicability()
{
    // As in "N/A once the modification is embodied", which says nothing of today.
    static const QRegularExpression condition(
        R"(\b(?:once|after|when|if|unless|si|cuando|una vez|tras|despues|quando|apos|depois)\b)");
    const std::optional<QString> reason = statedInapplicability();
    const bool isMarked = std::ranges::any_of(m_columns->limits, [this](const LimitColumn& limit) {
        return limit.group <= DueGroup::Next && reasonNotApplicable(ownText(*m_sheet, m_index, limit.column));
    });
    const bool isFollowed = !m_row.every.isEmpty() && !m_row.done.isEmpty();
    if (reason && m_row.next.isEmpty() &&
        (plainText(*reason).indexOf(condition) == 0 ||
         (isFollowed && reason == reasonNotApplicable(m_row.remarks)))) {
        m_row.cautions.push_back(
            Message::tr("The sheet does not say plainly that it does not apply today, so it is kept."));
        return;
    }
    const QString explanation = m_row.remarks.isEmpty() ? m_row.method : m_row.remarks;
    const bool hasNoFigures =
        m_row.done.isEmpty() && m_row.next.isEmpty() && !m_row.hoursLeft && !m_row.isComplied;
    if (reason && !m_row.next.isEmpty()) {
        m_row.cautions.push_back(
            Message::tr("It is marked as not applicable but has a next due, so it is kept."));
    } else if (reason || (isMarked && hasNoFigures && explainsNotApplying(explanation))) {
        m_row.notApplicable = reason.value_or(QString()).isEmpty()
                                  ? reasonNotApplicable(explanation).value_or(explanation)
                                  : *reason;
        m_row.query.reset();
    } else if (isMarked && hasNoFigures && !m_row.query && !m_isOnCondition) {
        m_row.query = {
            Message::tr(
                "It has only “N/A”, which may mean that it does not apply or that there is no record."),
            &markedNotApplicableRuling()};
    }
}

// Work that was done and is due again recurs. Were it stored as falling once, its next sign-off would end it.
void ItemReader::takeIntervalFromGap()
{
    const DuePoint& done = m_row.done;
    const DuePoint& next = m_row.next;
    DueSpan& every = m_row.every;
    if (done.hours && next.hours > done.hours) {
        every.hours = std::round(100 * (*next.hours - *done.hours)) / 100;
    }
    if (done.landings && next.landings > done.landings) {
        every.landings = *next.landings - *done.landings;
    }
    if (done.date && next.date > done.date) {
        const auto days = static_cast<int>((*next.date - *done.date).count());
        int months = 0;
        while (monthsAfter(*done.date, months + 1, false) <= *next.date) {
            ++months;
        }
        const bool isInMonths = months > 0 && (monthsAfter(*done.date, months, false) == *next.date ||
                                               monthsAfter(*done.date, months, true) == *next.date);
        (isInMonths ? every.months : every.days) = isInMonths ? months : days;
    }
    if (!every.isEmpty()) {
        m_row.cautions.push_back(
            Message::tr("The sheet gives no interval, so it recurs by the gap from last done to next due."));
    }
}

void ItemReader::queryWhatIsMissing()
{
    const bool hasNext = !m_row.next.isEmpty() || m_row.hoursLeft || m_row.landingsLeft;
    const bool wasDone = !m_row.done.isEmpty() || m_row.isComplied;
    if (m_row.query || m_row.notApplicable || !m_row.every.isEmpty() || m_row.fallsOnce) {
        return;
    }
    if (m_isOnCondition && !hasNext) {
        m_row.leftOut = Message::tr("It is on condition, and has no limit to follow.");
    } else if (m_saysItRecurs) {
        m_row.query = {Message::tr("It recurs, but has no interval."), &unreadableRowRuling()};
    } else if (hasNext) {
        static const QRegularExpression directive(
            R"(\b(?:AD|SB|MSB|SL|DA|CN|BS|[Dd]irective|[Dd]irectiva|[Dd]iretriz)(?![A-Za-z]))");
        m_row.lacksInterval = !QString(m_row.item + u' ' + m_row.reference).contains(directive);
        m_row.cautions.push_back(
            m_row.lacksInterval
                ? Message::tr("The sheet gives no interval, so each sign-off will ask for its next due.")
                : Message::tr("The sheet gives no interval, so it falls once. If it recurs, give it one."));
    } else if (wasDone) {
        m_row.query = {Message::tr("It was done, but has no interval and no next due."), &noIntervalRuling()};
    } else {
        m_row.query = {
            Message::tr("“%1” has no interval, last done or next due.").arg(m_row.item.toStdString()),
            &bareRowRuling()};
    }
}

void ItemReader::readStatus()
{
    static const QRegularExpression pastDue(
        R"((?<!not |no |nao )\b(?:overdue|expired|lapsed|past due|(?:policy|cover|certificate) (?:cancell?ed|revoked|suspended)|vencid[oa]|caducad[oa])\b)");
    static const QRegularExpression once(
        R"(\b(?:one[- ]?(?:time|off)|once only|non[- ]?recurring|una sola vez|uma so vez)\b)");
    const QString status = allTextOf("status");
    const QString said = QStringList{m_row.item + u':', status, m_row.remarks}.join(u' ').simplified();
    const QString plain = plainText(status + u' ' + m_row.remarks);
    const StatusWord word = statusWordIn(status);
    if (word == StatusWord::Stops || RemarkAlarms::in(m_row.remarks).stop) {
        m_row.defect = said;
        m_row.cautions.push_back(
            Message::tr("It says that the aircraft must not fly, so it raises a defect."));
    } else if (plain.contains(pastDue)) {
        m_row.overdue = said;
    } else if (word == StatusWord::Unknown) {
        m_row.cautions.push_back(
            Message::tr("Its status “%1” is not understood. If that keeps the aircraft on the "
                        "ground, raise a defect.")
                .arg(status.toStdString()));
    }
    static const QRegularExpression compliedBefore(R"(^ ?(?:pcw|previously complied with)\b)");
    m_row.isComplied = plain.contains(compliedBefore);
    m_saysOnce = m_row.isComplied || plain.contains(once);
}

ListedRow ItemReader::read(TableOptions::DateOrder order)
{
    const QString reference = allTextOf("reference");
    m_row = {.line = m_sheet->line(m_index),
             .item = textOf("item").isEmpty() ? reference : textOf("item"),
             .reference = reference,
             .signer = allTextOf("signer"),
             .workOrder = textOf("work-order"),
             .method = textOf("method"),
             .remarks = allTextOf("remarks"),
             .componentSerial = textOf("serial"),
             .componentKind = textOf("component"),
             .type = textOf("type")};
    readStatus();
    // The intervals come first, since they say what a bare number counts.
    for (const LimitColumn& limit : m_columns->limits) {
        if (limit.group == DueGroup::Interval) {
            readInterval(limit);
        }
    }
    takeIntervalFromName();
    for (const LimitColumn& limit : m_columns->limits) {
        if (limit.group == DueGroup::Done || limit.group == DueGroup::Next) {
            readPoint(limit, limit.group == DueGroup::Done ? m_row.done : m_row.next, order);
        } else if (limit.group == DueGroup::Tolerance) {
            readTolerance(limit);
        } else if (limit.group != DueGroup::Interval) {
            readCount(limit);
        }
    }
    m_row.toMonthEnd = m_row.toMonthEnd && m_row.every.months;
    m_row.fallsOnce = m_row.fallsOnce || (m_saysOnce && m_row.every.isEmpty() && !m_saysItRecurs);
    if (m_row.every.isEmpty() && !m_row.fallsOnce && !m_row.query) {
        takeIntervalFromGap();
    }
    readApplicability();
    queryWhatIsMissing();
    return m_row;
}

} // namespace sparwatch

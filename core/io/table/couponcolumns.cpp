#include "core/io/table/couponcolumns.h"

namespace sparwatch {

const Vocabulary& couponWords()
{
    static const Vocabulary words("coupon");
    return words;
}

CouponColumns::CouponColumns(RoleFinder& finder) : m_finder(&finder)
{
    for (std::size_t column = 0; column < finder.table().width(); ++column) {
        m_headings.push_back(
            LabHeading::from(finder.table().headings().all.value(static_cast<qsizetype>(column))));
        m_words.push_back(couponWords().wordsOf(m_headings.back().name));
    }
}

bool CouponColumns::areHeadings(const Headings& headings)
{
    int measures = 0;
    int withUnit = 0;
    for (const Heading& heading : headings.all) {
        const LabHeading lab = LabHeading::from(heading);
        const Words words = couponWords().wordsOf(lab.name);
        const bool isMeasure = words.hasAny({"cycles", "crack", "delta-k", "rate"});
        measures += isMeasure || lab.ratio ? 1 : 0;
        withUnit += isMeasure && (!lab.unit.isEmpty() || !words.has("?")) ? 1 : 0;
    }
    const bool namesEach = headings.all.size() > 2 && measures == 1 && !headings.all.front().unit.isEmpty();
    return withUnit > 0 && (measures > 1 || namesEach);
}

// Those that say nothing else go before those with an unknown word, which may be a specimen's name.
Columns CouponColumns::named(const char* role, Words::List beside) const
{
    const auto having = [&](Words::List unknown) {
        return m_finder->find(role, [&](const Words& /*all*/, std::size_t column) {
            return m_words[column].has(role) &&
                   m_words[column].without({role, "#", "specimen"}).without(beside).within(unknown);
        });
    };
    const Columns plain = having({});
    return plain.empty() ? having({"?"}) : plain;
}

std::optional<std::size_t> CouponColumns::single(const char* role) const
{
    const Columns columns = m_finder->find(role, [&](const Words& /*all*/, std::size_t column) {
        return m_words[column].meanings == QStringList{role} && !m_headings[column].ratio;
    });
    return columns.empty() ? std::nullopt : std::optional(columns.front());
}

bool CouponColumns::isTipToTip(std::size_t column) const
{
    const Columns stated = m_finder->stated("tip-to-tip").value_or(Columns());
    return std::ranges::count(stated, column) > 0 || m_words[column].has("tip-to-tip") ||
           (m_words[column].has("total") && !m_finder->stated("crack"));
}

// Several columns are several specimens only where their headings number or name them, or repeat.
std::vector<CouponSeries> CouponColumns::paired(Columns xs, Columns ys) const
{
    for (Columns* columns : {&xs, &ys}) {
        const auto isLabelled = [&](std::size_t column) {
            return m_words[column].hasAny({"#", "?"}) || m_headings[column].ratio ||
                   m_words[column].meanings.isEmpty() ||
                   m_finder->heading(column) == m_finder->heading(columns->front());
        };
        if (single("specimen") || !std::ranges::all_of(*columns, isLabelled)) {
            columns->resize(std::min<std::size_t>(columns->size(), 1));
        }
    }
    std::vector<CouponSeries> all;
    if (xs.empty() || ys.empty() || (xs.size() != ys.size() && xs.size() > 1 && ys.size() > 1)) {
        return all;
    }
    const std::size_t count = std::max(xs.size(), ys.size());
    for (std::size_t i = 0; i < count; ++i) {
        CouponSeries series{xs[i % xs.size()], ys[i % ys.size()]};
        series.ratio = m_headings[series.x].ratio ? m_headings[series.x].ratio : m_headings[series.y].ratio;
        if (count > 1 && !series.ratio) {
            series.specimen = m_finder->nameOf({xs.size() > 1 ? series.x : series.y});
        }
        all.push_back(series);
    }
    return all;
}

std::vector<CouponSeries> CouponColumns::lengths() const
{
    Columns cycles = named("cycles", {"thousands", "millions", "halves", "total"});
    Columns cracks = m_finder->stated("tip-to-tip").value_or(named("crack", {"tip-to-tip", "total"}));
    std::ranges::stable_partition(cracks, [this](std::size_t column) { return !isTipToTip(column); });
    if (const Columns sides = named("crack", {"side"});
        cracks.empty() && cycles.size() == 1 && sides.size() == 2) {
        return {{.x = cycles.front(), .y = sides[0], .otherSide = sides[1]}};
    }
    // Beside one of the two, columns that only name a specimen hold the other.
    if (cycles.size() + cracks.size() == 1 && !m_finder->stated("cycles") && !m_finder->stated("crack")) {
        (cycles.empty() ? cycles : cracks) =
            m_finder->where([this](const Words& /*all*/, std::size_t column) {
                return m_words[column].has("#") && m_words[column].within({"#", "?", "specimen"});
            });
    }
    return paired(cycles, cracks);
}

std::vector<CouponSeries> CouponColumns::rates() const
{
    Columns ranges = named("delta-k", {});
    Columns rates = named("rate", {"crack"});
    // In a matrix, columns that only name an R hold whichever of the two has none.
    if (ranges.empty() != rates.empty() && !m_finder->stated(ranges.empty() ? "delta-k" : "rate")) {
        (ranges.empty() ? ranges : rates) = m_finder->where([this](const Words& /*all*/, std::size_t column) {
            return m_headings[column].ratio && m_words[column].meanings.isEmpty();
        });
    }
    return paired(ranges, rates);
}

std::string CouponColumns::unitOf(const char* role, std::size_t column) const
{
    const std::string stated = m_finder->statedUnit(role);
    if (std::string_view(role) == "cycles") {
        return scaleOf(role, column) == 1
                   ? ""
                   : "× " + QString::number(scaleOf(role, column), 'g', 7).toStdString();
    }
    const LabHeading& heading = m_headings[column];
    return stated.empty()
               ? QString((heading.multiplier ? QString::number(*heading.multiplier) + u' ' : QString()) +
                         heading.unit)
                     .toStdString()
               : stated;
}

// "N × 10⁻³" and "N (10³)" both count thousands, since nobody counts thousandths of a cycle. The same goes,
// the other way, for a length or a rate.
double CouponColumns::scaleOf(const char* role, std::size_t column) const
{
    const QString stated = QString::fromStdString(m_finder->statedUnit(role));
    const LabHeading heading =
        stated.isEmpty() ? m_headings[column] : LabHeading::from({"_ (" + stated + u')'});
    const double times = std::max(heading.multiplier.value_or(1), 1 / heading.multiplier.value_or(1));
    const Message unknown =
        Message::tr("The column “%1” does not name a unit that fits.").arg(m_finder->nameOf({column}));
    const std::string_view key = role;
    if (key == "cycles") {
        const Words unit = couponWords().wordsOf(heading.unit);
        const auto says = [&](const char* meaning) {
            return unit.has(meaning) || (stated.isEmpty() && m_words[column].has(meaning));
        };
        if (!unit.within({"cycles", "thousands", "millions"}) && heading.unit != "1") {
            m_finder->askUnit(role, unknown, {"1", "1000", "1000000"});
        }
        return times * (says("thousands") ? 1e3 : 1) * (says("millions") ? 1e6 : 1) *
               (says("halves") ? 0.5 : 1);
    }
    const bool isRange = key == "delta-k";
    const std::optional<double> unit =
        spelledUnit(heading.unit, isRange ? Dimension::StressIntensity
                                          : (key == "rate" ? Dimension::GrowthRate : Dimension::Length));
    if (!unit) {
        using Units = std::vector<std::string>;
        m_finder->askUnit(
            role, unknown,
            isRange ? Units{"MPa√m", "ksi√in", "MPa√mm"}
                    : (key == "rate" ? Units{"mm/cycle", "m/cycle", "in/cycle"} : Units{"mm", "in", "m"}));
    }
    return *unit * (isRange ? heading.multiplier.value_or(1) : 1 / times);
}

} // namespace sparwatch

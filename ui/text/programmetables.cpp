#include "ui/text/programmetables.h"

#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"

namespace sparwatch {
namespace {

// Under a heading that gives the unit, so that an export has plain numbers.
Cell bareHours(double hours)
{
    return {Formats::fixed(std::floor(10 * hours) / 10, 1), hours};
}

} // namespace

QString ProgrammeTables::key(DesignCurve::End end)
{
    return QStringList{"toughness", "net-section", "geometry", "geometry", "life-used", "link-up"}.at(
        static_cast<int>(end));
}

QString ProgrammeTables::endOf(DesignCurve::End end)
{
    return QStringList{tr("the toughness"),        tr("net-section yield"),    tr("the geometry's limit"),
                       tr("the table's last row"), tr("the start of a crack"), tr("link-up")}
        .at(static_cast<int>(end));
}

TextTable ProgrammeTables::designCurves() const
{
    TextTable table{{tr("Location"), tr("Life"), tr("Life ends at"), tr("Check stress"), tr("Toughness"),
                     tr("Inspections, then final size")}};
    for (std::size_t i = 0; i < m_basis->curves.size(); ++i) {
        const DesignCurve& curve = m_basis->curves[i];
        const bool cracked = m_basis->type.locations[i].hasCrack();
        std::vector<Point> ends = curve.stageEnds();
        if (m_basis->programmes[i].repeats && ends.size() > 2) {
            ends = {ends.front(), ends.back()};
        }
        QStringList stages;
        for (const Point& end : ends) {
            stages.append(tr("%1 at %2")
                              .arg(cracked ? m_formats.length(end.y) : Formats::percent(end.y),
                                   Formats::dueHours(end.x)));
        }
        table.rows.append({text(m_basis->type.locations[i].name), dueCell(curve.life()), endOf(curve.end()),
                           cracked ? m_formats.quantity(curve.checkStress(), Dimension::Stress) : QString(),
                           cracked ? m_formats.quantity(m_basis->type.locations[i].model.part.toughnessAt(
                                                            curve.finalCrack()),
                                                        Dimension::StressIntensity)
                                   : QString(),
                           stages.join("; ")});
    }
    return table;
}

QList<Cell> ProgrammeTables::methodRow(std::size_t location, const std::string& method) const
{
    const DesignCurve& curve = m_basis->curves[location];
    const Programme& programme = m_basis->programmes[location];
    const auto size = [this](double length) {
        const double shown = m_formats.inDisplayUnit(length, Dimension::Length);
        return Cell(Formats::number(shown), shown);
    };
    const MethodCredit* credit = programme.creditOf(method);
    const bool isInspected = programme.repeats || curve.isInspection(programme.firstInspection);
    Cell interval =
        programme.earnsCredit(method) ? Cell(tr("shrinking")) : Cell(tr("earns nothing"), Tone::Warning);
    if (const std::optional<double> hours = programme.intervalOf(method)) {
        interval = isInspected ? bareHours(*hours) : Cell();
    }
    return {text(m_basis->type.locations[location].name),
            m_basis->type.locations[location].hasCrack() ? size(curve.finalSize()) : Cell(),
            endOf(curve.end()),
            bareHours(curve.life()),
            isInspected ? bareHours(programme.firstInspection) : Cell(tr("none")),
            method.empty() ? tr("Not stated") : labelOf(inspectionMethods(), method),
            method == programme.method ? tr("usual") : tr("other"),
            credit != nullptr ? size(credit->detectableSize) : Cell(),
            interval};
}

TextTable ProgrammeTables::programme() const
{
    TextTable table{{tr("Location"), m_formats.withUnit(tr("Critical size"), Dimension::Length), tr("Set by"),
                     tr("Life (h)"), tr("Threshold (h)"), tr("Method"), tr("Use"),
                     m_formats.withUnit(tr("Finds"), Dimension::Length), tr("Interval (h)")}};
    table.meanings = {{3, tr("The design hours from the initial crack to the critical size.")},
                      {4, tr("The first inspection of a new part.")},
                      {7, tr("The detectable size: the largest crack that the method may miss.")},
                      {8, tr("What a clean inspection by this method earns.")}};
    for (std::size_t i = 0; i < m_basis->programmes.size(); ++i) {
        const Programme& programme = m_basis->programmes[i];
        table.rows.append(methodRow(i, programme.method));
        for (const auto& [method, credit] : programme.methods) {
            if (method != programme.method) {
                table.rows.append(methodRow(i, method));
            }
        }
    }
    return table;
}

QString ProgrammeTables::neverInspected() const
{
    QStringList names;
    for (std::size_t i = 0; i < m_basis->programmes.size(); ++i) {
        if (m_basis->isNeverInspected(i)) {
            names.append(text(m_basis->type.locations[i].name));
        }
    }
    return names.isEmpty() ? QString()
                           : tr("The threshold lies past the service life, so this is never inspected: %1.")
                                 .arg(names.join(", "));
}

QString ProgrammeTables::limitsOfStages()
{
    return tr("The stages programme leaves no margin in its last stage, and does not hold the part against "
              "limit load or "
              "net-section yield.");
}

QString ProgrammeTables::growthFactors() const
{
    QStringList all;
    for (const Location& location : m_basis->type.locations) {
        if (location.growthFactor() > 1) {
            const ClosedReview& review =
                *std::ranges::max_element(location.reviews, {}, &ClosedReview::growthFactor);
            all.append(
                tr("The hours of the %1 include a factor of %2 on its growth, from the review %3.")
                    .arg(text(location.name), Formats::number(review.growthFactor), text(review.reference)));
        }
    }
    return sentences(all);
}

QString ProgrammeTables::summary() const
{
    const Policy& policy = m_basis->type.policy;
    return sentences(
        {policy.programme == Policy::Kind::Stages ? limitsOfStages()
                                                  : tr("Threshold and repeat: a clean inspection cuts the "
                                                       "assumed crack to what its method may miss."),
         policy.serviceLifeHours ? tr("The service life is %1.").arg(Formats::hours(*policy.serviceLifeHours))
                                 : QString(),
         policy.monitorsKnownCracks ? tr("A known crack may fly, at shorter intervals.")
                                    : tr("A known crack must be repaired, or released by an engineer."),
         tr("Its hours are equivalent hours: gentle flying stretches them, and hard flying shortens them."),
         growthFactors(), neverInspected()});
}

} // namespace sparwatch

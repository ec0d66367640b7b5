#include "ui/text/methodwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

bool hasCornerCrack(const QJsonObject& geometry)
{
    return geometry["kind"] == "corner-crack" ||
           (geometry["kind"] == "lug" && geometry.contains("thickness"));
}

} // namespace

QStringList MethodWording::cornerCrack(const QJsonObject& geometry)
{
    const QString solution = geometry["solution"].toString("higher");
    QStringList all{
        tr("Corner crack: a quarter ellipse of length c on the face and depth a in the bore. Each tip grows "
           "by its own K. When a reaches the thickness, it becomes a through crack of the same length."),
        tr("Until then, it takes π·a·c/(4t) from the net section in place of c.")};
    if (solution != "handbook") {
        all << tr(
            "Its K by finite elements: the through crack's K, times Newman and Raju's effect of the shape, "
            "times a ratio that is interpolated between 3-D solutions (20-node bricks, the domain integral, "
            "Poisson's ratio 0.3). Those span a/t from 0.01 to 0.97, a/c from 0.4 to 3 and D/t from 0.4 to "
            "6. Each tip is taken between 5° and 10° from its surface, and raised by 2 %.");
    }
    if (solution != "finite-element") {
        all << tr("Its K by the handbook: the through crack's K times Newman and Raju's effect of the shape, "
                  "going over to the through crack's in the last fifth of the thickness.");
    }
    if (solution == "higher") {
        all << tr("Where a location names neither solution, each tip takes the higher K of the two.");
    }
    return all;
}

QStringList MethodWording::geometry(const QJsonObject& geometry)
{
    const QString kind = geometry["kind"].toString();
    const QString centre =
        tr("Centre crack of half length c: β = √sec(π c/W) (Feddersen). The net section is W − 2c.");
    const QString hole =
        tr("Through crack of length c at a hole: K = (β_t·S + β_b·Sb)·√(π c), with the bypass S and the "
           "bearing stress Sb = P/(D·t). Near an edge, β is from plane finite elements, with the pin as a "
           "frictionless cosine pressure. For two cracks, and in a wide plate, β_t is a fit to Bowie's "
           "results with Newman's width correction, or that of the elements if it is higher. The net stress "
           "is (S·W + Sb·D) over what the hole and the cracks leave of W.");
    const QString table = tr("The type's own table: K = β·S·√(π c), with β joined by a monotone cubic.");
    const std::map<QString, QStringList> byKind{
        {"centre-crack", {centre}},
        {"edge-crack",
         {geometry["solution"].toString("tada") == "tada"
              ? tr("Edge crack: β = √(tan h/h)·(0.752 + 2.02x + 0.37·(1 − sin h)³)/cos h, with x = c/W and h "
                   "= πx/2 (Tada).")
              : tr("Edge crack: β is the polynomial of Alvarez 2020, eq. 4.")}},
        {"hole-crack", {hole}},
        {"corner-crack", {hole}},
        {"lug",
         {tr("Lug with a round head, under an axial pin load: K = β·Sb·√(π c) for a through crack, with Sb = "
             "P/(D·t) and β from plane finite elements. Any factor for pin bending multiplies K. The net "
             "stress is Sb·D/(W − D − c).")}},
        {"hole-row",
         {tr("Row of holes at a pitch p, each with two through cracks of length c: K = (β_t·S + β_b·Sb)·√(π "
             "c), with β from plane finite elements. The cracks link up when their plastic zones, (K/σ_y)²/π "
             "each, span the gap p − D − 2c. The net stress is (S·p + Sb·D) over that gap.")}},
        {"surface-crack",
         {tr("Surface crack: a half ellipse of half length c and depth a, with K from Newman and Raju (NASA "
             "TM-85793). Each tip grows by its own K. When a reaches the thickness, it becomes a centre "
             "crack."),
          tr("Until then, it takes π·a·c/(4t) from the net section in place of c."), centre}},
        {"elliptical-hole",
         {tr("Two cracks of length c at an elliptical hole: K = β·S·√(π·(R + c)), with β from Godoy 2011, "
             "eqs. 6.3 to 6.8.")}},
        {"compact-tension", {tr("Compact specimen: K is that of ASTM E647.")}},
        {"table", {table}},
        {"part-through-table",
         {tr("The type's own table of β(a, c) at both tips, joined by a monotone cubic along the length and "
             "by straight lines along the depth. When a reaches the thickness, the crack is through."),
          table}}};
    QStringList all = byKind.at(kind);
    all << (hasCornerCrack(geometry) ? cornerCrack(geometry) : QStringList());
    if (geometry["bending_ratio"].toDouble() > 0) {
        all << tr("Bending adds H times the outer-fibre stress at each tip, with H from Newman and Raju or "
                  "the USAF Damage Tolerant Design Handbook, §11.3. A through crack and the net section take "
                  "the whole of it.");
    }
    if (geometry["surface_factor"].toBool()) {
        all << tr("At a tip that runs along a free surface, ΔK is multiplied by 0.9 + 0.2 R² − 0.1 R⁴, with "
                  "R not below 0.");
    }
    return all;
}

QString MethodWording::newmansFunction()
{
    return tr("Newman's function: f = max(R, A0 + A1·R + A2·R² + A3·R³) for R ≥ 0, and A0 + A1·max(R, −2) "
              "below. A0 = (0.825 − 0.34α + 0.05α²)·cos(πs/2)^(1/α), A1 = (0.415 − 0.071α)·s, A3 = 2·A0 + A1 "
              "− 1 and A2 = 1 − A0 − A1 − A3. Unless the law gives it as a constant, s is the peak stress on "
              "the whole section over the flow "
              "stress, which is the mean of the yield and ultimate strengths, or else the yield strength.");
}

QStringList MethodWording::law(const QJsonObject& law)
{
    const std::map<QString, QStringList> byKind{
        {"paris", {tr("Paris's law: da/dN = C·ΔK^m.")}},
        {"walker", {tr("Walker's law: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, with R held between 0 and 0.99.")}},
        {"forman", {tr("Forman's law: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK), with R = 1 − ΔK/K_max.")}},
        {"klesnil-lukas",
         {tr("Klesnil and Lukáš's law: da/dN = C·(ΔK^m − ΔK_th^m), and no growth below the threshold.")}},
        {"paris-instability", {tr("Paris's law with instability: da/dN = C·ΔK^m/(1 − K_max/Kc)^q.")}},
        {"nasgro",
         {tr("The NASGRO equation, on the full range K_max − K_min: da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − "
             "ΔK_th/ΔK)^p/(1 − K_max/Kc)^q. ΔK_th = ΔK0·√(c/(c + 0.0381 mm))/[(1 − f)/((1 − A0)·(1 − R))]^(1 "
             "+ Cth·R), and ΔK1 = ΔK0·(1 − A0)^(1 + Cth). Its α and s are the law's own constants."),
          newmansFunction()}},
        {"delta-j",
         {tr("The ΔJ law (Godoy 2011, §3.7.3 and §3.8.3): da/dN = C·ΔJ^m, with ΔJ = ΔK_p²/E. K_p is K at a "
             "crack of c + γ·ρ, with ρ = c·(sec(π S_max/(2 σ_y)) − 1).")}},
        {"table",
         {tr("The table of da/dN is joined by straight lines on log-log axes, and continued past its ends. "
             "Between the curves of two R, log ΔK is linear in log(1 − R).")}}};
    return byKind.at(law["kind"].toString());
}

QStringList MethodWording::closure(const QJsonObject& interaction)
{
    QStringList all{tr(
        "Crack closure: the law is driven by ΔK from max(S_op, S_min) up to S_max. S_op is never below 0.")};
    const QJsonValue rule = interaction.contains("U") ? interaction["U"] : "schijve";
    if (rule == "newman") {
        all << tr("By Newman's rule, S_op = f·S_max, with the f of each cycle's own peak.")
            << newmansFunction();
    } else if (rule == "elber") {
        all << tr("By Elber's rule, S_op/S_max = 0.5 + 0.1 R + 0.4 R², with R not below −0.1.");
    } else {
        all << (rule.isDouble() ? tr("With a fixed U, S_op = S_max·(1 − U·(1 − R)), with R not below −1.")
                                : tr("By Schijve's rule, S_op = S_max·(1 − U·(1 − R)) and U = 0.55 + 0.33 R "
                                     "+ 0.12 R², with R not below −1."));
    }
    if (interaction["overload_memory"].toBool()) {
        all << tr("Overload memory (Bell and Wolfman): within an overload's plastic zone r = (K_max/(α "
                  "σ_y))²/π, S_op goes from the overload's to the cycle's own as (Δc/r)^b.");
    } else if (interaction["splice"] != "none") {
        all << tr("The splice: over the first tenth of a segment's cycles, S_op moves in a straight line "
                  "from the last segment's to each block's own.");
    }
    if (interaction["plastic_zone"].toBool()) {
        all << tr("Plastic-zone correction: K is taken at d = c + (1 − S_op/S_max)²·ρ/4, with ρ = c·(sec(π "
                  "S_max/(2 α σ_y)) − 1).");
    }
    return all;
}

QStringList MethodWording::interaction(const QJsonObject& interaction)
{
    const QString zone = tr("A cycle whose plastic zone r = (K_max/(α σ_y))²/π reaches past the stored one "
                            "becomes the stored overload. ΔK counts from zero stress up.");
    const std::map<QString, QStringList> byKind{
        {"none",
         {interaction["full_range"].toBool()
              ? tr("With no load interaction and compression counted, ΔK = K_max − K_min.")
              : tr("With no load interaction, ΔK = K_max − max(K_min, 0), except in a law that takes the "
                   "full range.")}},
        {"closure", closure(interaction)},
        {"wheeler",
         {zone, tr("Wheeler's retardation: within the overload's zone, the rate is multiplied by (r/zone "
                   "left) to the exponent.")}},
        {"willenborg",
         {zone, tr("Willenborg's retardation: φ·(K_ol·√(zone left/r_ol) − K_max) comes off K_max and K_min. "
                   "φ is 1, or (1 − K_th/K_max)/(shut-off − 1) where a shut-off ratio is given.")}},
        {"strip-yield",
         {tr("Newman's strip-yield model: rigid-plastic bars stand for the plastic zone and the wake of a "
             "centre crack of equal K, and their contact stresses give S_op.")}}};
    return byKind.at(interaction["kind"].toString("none"));
}

QStringList MethodWording::toughness(const QJsonObject& material)
{
    QStringList all;
    if (material.contains("k1c")) {
        all << tr("The toughness at a thickness t is K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/σ_y)², "
                  "and never above one that is stated. Where B is not given, the tested thickness fixes "
                  "it.") +
                   u' ' + tr("A is 1 unless it is given.");
    }
    if (material.contains("k1e")) {
        all << tr("A part-through crack is held against K1e, where that is the lower.");
    }
    return all;
}

QStringList MethodWording::programme(const AircraftType& type, std::size_t location)
{
    if (type.repeatsAt(location)) {
        return {tr("Threshold and repeat: the crack is critical when K at either tip reaches the toughness "
                   "under the check stress, or the net stress reaches the yield strength. The check stress "
                   "is the limit stress, or the highest stress that is met once in the check horizon if that "
                   "is more, unless the location fixes it.")};
    }
    return {tr(
        "Stages: the crack is critical when K at either tip reaches the toughness under the check stress. "
        "That is the highest stress that is met once in the check horizon, unless the location fixes it.")};
}

QStringList MethodWording::ofLocation(const AircraftType& type, std::size_t index,
                                      const QJsonObject& location)
{
    const Location& place = type.locations[index];
    QStringList all;
    if (place.hasCrack()) {
        all << tr("Each row of a spectrum is a block of cycles, whose count stays fractional. The design "
                  "curve grows the initial crack through the design usage, over and over, until it is "
                  "critical. A cycle with no tension adds nothing, and none more than doubles the crack. "
                  "Equivalent hours are the design hours to the same crack size.")
            << programme(type, index) << geometry(location["geometry"].toObject())
            << toughness(location["material"].toObject()) << law(location["material"]["law"].toObject())
            << interaction(location["interaction"].toObject());
    }
    if (place.model.initialCrack.depth > place.model.initialCrack.length) {
        all << tr("Where a shallower flaw of the same length would fail sooner than the initial crack, the "
                  "design curve is that flaw's.");
    }
    if (place.hasCrack() && type.policy.mixedModel) {
        all << tr("The mixed model (Godoy 2011, eq. 6.12) replaces the small blocks of a segment by cycles "
                  "of one equivalent stress.");
    }
    if (!place.designTable.empty()) {
        all << tr(
            "Where the type gives a design table, that takes the place of the calculated design curve.");
    }
    if (place.nucleation) {
        all << tr("Nucleation: the Fatemi-Socie damage of each segment is summed on its critical plane, with "
                  "elastic strains.");
    } else if (place.safeLife) {
        all << tr("Safe life: Miner's sum over the S-N curve, with S_eq = S_max·(1 − R)^w, times the scatter "
                  "factor.");
    }
    return all;
}

QStringList MethodWording::of(const AircraftType& type, const QJsonObject& definition)
{
    QStringList all;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        all << ofLocation(type, i, definition["locations"][static_cast<qsizetype>(i)].toObject());
    }
    all.removeDuplicates();
    return all;
}

QStringList MethodWording::unverified(const QJsonObject& location)
{
    const QJsonObject geometry = location["geometry"].toObject();
    QStringList all{tr("Sparwatch has not checked the stresses, the spectra or the material against this "
                       "aircraft. No test of this part stands behind the life.")};
    if (!geometry.isEmpty()) {
        all << tr("The crack starts at its initial size and grows in air, with no corrosion, fretting or "
                  "residual stress.");
    }
    if (geometry["kind"] == "lug" || geometry["bearing_ratio"].toDouble() > 0) {
        all << tr("The pin has no friction, clearance or interference, and K_II is left out.");
    }
    if (geometry["kind"].toString().endsWith("table")) {
        all << tr("The table of β is the type's own, and Sparwatch has not checked it.");
    }
    return all;
}

} // namespace sparwatch

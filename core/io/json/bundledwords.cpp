#include "core/io/json/bundledwords.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace sparwatch {
namespace {

// lupdate cannot read the JSON files. A test holds this list to them.
constexpr std::array phrases{
    QT_TRANSLATE_NOOP("Bundled", "Comet window"),
    QT_TRANSLATE_NOOP("Bundled", "The pressure cabin's window corner as an edge crack, after Alvarez 2020."),
    QT_TRANSLATE_NOOP("Bundled", "Fuselage bounds"),
    QT_TRANSLATE_NOOP("Bundled", "Fast Crack Bounds on a fuselage skin, after Boneschi."),
    QT_TRANSLATE_NOOP("Bundled", "Agricultural mission (synthetic)"),
    QT_TRANSLATE_NOOP("Bundled", "Synthetic: the wing, the fitting's stresses and the flight are all made "
                                 "up. The flight has 40 passes and 4 obstacles in 30 minutes, as Liberatto "
                                 "et al. describe. It is not their model, and not data for any aircraft."),
    QT_TRANSLATE_NOOP("Bundled", "Ordered loads"),
    QT_TRANSLATE_NOOP("Bundled", "The trainer's upper edge over 756 h of TRA with overload memory, after "
                                 "Godoy 2011, §6.6. Loads rarer than once in a mission are left out."),
    QT_TRANSLATE_NOOP("Bundled", "Random loads"),
    QT_TRANSLATE_NOOP("Bundled", "One overload"),
    QT_TRANSLATE_NOOP("Bundled", "One cycle at twice the stress, with generalised Willenborg retardation. "
                                 "The constants are illustrative."),
    QT_TRANSLATE_NOOP("Bundled", "No overload"),
    QT_TRANSLATE_NOOP("Bundled", "The same part without the overload."),
    QT_TRANSLATE_NOOP("Bundled", "Trainer, as published"),
    QT_TRANSLATE_NOOP("Bundled", "A worked example from a thesis, not approved data."),
    QT_TRANSLATE_NOOP("Bundled", "upper edge"),
    QT_TRANSLATE_NOOP("Bundled", "lower edge"),
    QT_TRANSLATE_NOOP("Bundled", "Instruction manoeuvres"),
    QT_TRANSLATE_NOOP("Bundled", "Gusts"),
    QT_TRANSLATE_NOOP("Bundled", "Landings"),
    QT_TRANSLATE_NOOP("Bundled", "Ground-air-ground"),
    QT_TRANSLATE_NOOP("Bundled", "Mild acrobatics"),
    QT_TRANSLATE_NOOP("Bundled", "Taxiing"),
    QT_TRANSLATE_NOOP("Bundled", "Transition"),
    QT_TRANSLATE_NOOP("Bundled", "Formation"),
    QT_TRANSLATE_NOOP("Bundled", "Navigation"),
    QT_TRANSLATE_NOOP("Bundled", "Trainer"),
    QT_TRANSLATE_NOOP("Bundled", "Tasks only"),
    QT_TRANSLATE_NOOP("Bundled",
                      "No structure is tracked. The aircraft is held to its tasks, components and defects."),
    QT_TRANSLATE_NOOP(
        "Bundled",
        "Sourced: the limit load factors of the normal category (14 CFR 23.337, before 2017). Assumed: the "
        "length and the landings of each mission type, which serve only where a sortie gives none."),
    QT_TRANSLATE_NOOP("Bundled", "Light trainer"),
    QT_TRANSLATE_NOOP("Bundled", "An illustration, and no real aircraft. Not approved data."),
    QT_TRANSLATE_NOOP("Bundled",
                      "Sourced: the limit load factors and the syllabus (Godoy 2011). Assumed: the threshold "
                      "and repeat factors, and the service life. Each part names its own sources."),
    QT_TRANSLATE_NOOP("Bundled", "spar cap"),
    QT_TRANSLATE_NOOP("Bundled", "A fastener hole in the lower cap of the wing spar"),
    QT_TRANSLATE_NOOP(
        "Bundled",
        "Assumed: the dimensions, the stresses, the bearing ratio and the initial crack. Sourced: the "
        "material, and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand)."),
    QT_TRANSLATE_NOOP("Bundled", "wing lug"),
    QT_TRANSLATE_NOOP("Bundled", "The lower wing attach lug. Its stresses are bearing stresses"),
    QT_TRANSLATE_NOOP("Bundled",
                      "Assumed: the dimensions, the stresses and the initial crack. Sourced: the material, "
                      "and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand)."),
    QT_TRANSLATE_NOOP("Bundled", "wing skin"),
    QT_TRANSLATE_NOOP("Bundled", "An open drain hole in the lower wing skin"),
    QT_TRANSLATE_NOOP("Bundled", "TRA manoeuvres"),
    QT_TRANSLATE_NOOP("Bundled",
                      "Sourced: the instruction manoeuvres of Godoy 2011. Assumed: their severity."),
    QT_TRANSLATE_NOOP("Bundled", "FOR manoeuvres"),
    QT_TRANSLATE_NOOP("Bundled", "NAV manoeuvres"),
    QT_TRANSLATE_NOOP("Bundled", "Sourced: the gusts and the limit gust of Godoy 2011."),
    QT_TRANSLATE_NOOP("Bundled",
                      "Sourced: the sink speeds of Godoy 2011. Assumed: the load factor that they give."),
    QT_TRANSLATE_NOOP("Bundled", "TRA ground-air-ground"),
    QT_TRANSLATE_NOOP("Bundled",
                      "Worked out from the mission type's other spectra. Assumed: one for each landing."),
    QT_TRANSLATE_NOOP("Bundled", "FOR ground-air-ground"),
    QT_TRANSLATE_NOOP("Bundled", "NAV ground-air-ground"),
    QT_TRANSLATE_NOOP("Bundled", "Sourced: the hours and landings of a flight (Godoy 2011)."),
    QT_TRANSLATE_NOOP("Bundled", "Law: Godoy 2011, §6.2. The yield strength is assumed, and so is the "
                                 "toughness: twice the plane-strain 33 ksi√in, for thin sheet."),
    QT_TRANSLATE_NOOP("Bundled",
                      "Godoy 2011, §6.2, for the law and for the toughness, which is a plane-strain value."),
    QT_TRANSLATE_NOOP("Bundled",
                      "DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES. A fit to typical "
                      "test data, for this product form and direction only. It is no design allowable."),
    QT_TRANSLATE_NOOP("Bundled",
                      "NASGRO constants, read second-hand in the SCT-CG1 calculator. A fit to typical test "
                      "data, for this product form and direction only. It is no design allowable."),
    QT_TRANSLATE_NOOP(
        "Bundled",
        "C, m, q and the toughness of DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES, "
        "without the threshold. Use it with Newman's closure at α = 2. It is no design allowable."),
    QT_TRANSLATE_NOOP(
        "Bundled", "Schwarmann 1986, read second-hand in Easigrow's list. It gives no thickness or strength, "
                   "and Forman's Kc is a fitted constant: give the part's toughness and yield strength."),

    QT_TRANSLATE_NOOP("Bundled",
                      "Fitted with Sparwatch to 34 of the panels measured by Virkler, Hillberry and Goel, "
                      "for ΔK from 8 to 26 MPa√m. The test conditions are as commonly quoted."),
    QT_TRANSLATE_NOOP(
        "Bundled",
        "Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B. Detectable sizes: "
        "ECSS-E-ST-32-01C, table 10-1, for 2 mm at a hole under factory conditions, read second-hand."),
    QT_TRANSLATE_NOOP("Bundled", "Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B."),
    QT_TRANSLATE_NOOP(
        "Bundled", "The upper edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm"),
    QT_TRANSLATE_NOOP("Bundled", "Law and toughness: Godoy 2011, §6.2. The yield strength is assumed."),
    QT_TRANSLATE_NOOP(
        "Bundled", "The lower edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm")};

} // namespace

std::string bundledWords(const std::string& text)
{
    return std::ranges::find(phrases, text) != phrases.end()
               ? QCoreApplication::translate("Bundled", text.c_str()).toStdString()
               : text;
}

QString bundledWords(const QString& text)
{
    return QString::fromStdString(bundledWords(text.toStdString()));
}

QJsonObject withBundledWords(QJsonObject study)
{
    for (const char* key : {"name", "notes"}) {
        if (study.contains(key)) {
            study[key] = bundledWords(study[key].toString());
        }
    }
    return study;
}

} // namespace sparwatch

#include "core/types/policy.h"

namespace sparwatch {

const Fields& policyFields()
{
    static const Fields fields{
        Field::choice(
            "programme", Message::tr("Programme"),
            {{"stages", Message::tr("Stages")}, {"threshold-repeat", Message::tr("Threshold and repeat")}})
            .byDefault("stages")
            .explained(
                Message::tr("Stages divide the life equally, and end it. Threshold and repeat holds the "
                            "part against limit load, and inspects as often as the method needs.")),
        Field::number("inspection_factor", Message::tr("Inspection factor"))
            .within(1, 20)
            .byDefault(3.0)
            .explained(
                Message::tr("Under stages, the life divided by this is the interval between inspections.")),
        Field::number("threshold_factor", Message::tr("Threshold factor"))
            .within(1, 20)
            .byDefault(2.0)
            .explained(
                Message::tr("Under threshold and repeat, the life divided by this is the first inspection.")),
        Field::number("repeat_factor", Message::tr("Repeat factor"))
            .within(1, 20)
            .byDefault(2.0)
            .explained(
                Message::tr("The hours from a method's detectable size to the critical size, divided by "
                            "this, are the most that its inspection earns.")),
        Field::number("service_life_hours", Message::tr("Service life (h)"))
            .positive(1e7)
            .orElse(Message::tr("no limit"))
            .explained(
                Message::tr("In equivalent hours. Only a new part starts it again; a repair does not.")),
        Field::choice("known_cracks", Message::tr("A known crack"),
                      {{"monitor", Message::tr("May fly, and is inspected sooner")},
                       {"repair", Message::tr("Must be repaired or released")}})
            .byDefault("monitor"),
        Field::flag("advisory", Message::tr("The structure is advisory"))
            .explained(Message::tr("Its calculated limits are shown, and stop nothing. Exceedances and the "
                                   "limits of a known crack still do.")),
        Field::number("sizing_allowance", Message::tr("Allowance for sizing a crack"))
            .advanced()
            .within(0, 0.5)
            .byDefault(0.1)
            .explained(Message::tr("This share comes off the later of two measurements, before they give a "
                                   "crack its pace.")),
        Field::number("check_horizon_hours", Message::tr("Residual-strength load: once in (h)"))
            .advanced()
            .within(0, 1e6)
            .byDefault(100.0)
            .explained(Message::tr("The part must carry the highest load met once in this many hours.")),
        Field::number("rate_window_hours", Message::tr("Fast-growth alarm: window (h)"))
            .advanced()
            .within(0, 1e4)
            .byDefault(25.0)
            .explained(
                Message::tr("Missions are pooled into windows at least this long. Two fast windows running "
                            "call for an inspection.")),
        Field::number("rate_factor", Message::tr("Fast-growth alarm: times the design rate"))
            .advanced()
            .explained(Message::tr(
                "How many times faster than design the crack must grow for a window to count as fast."))
            .within(1, 100)
            .byDefault(1.5),
        Field::choice("rate_reference", Message::tr("Fast-growth alarm: the design rate is"),
                      {{"curve", Message::tr("The design curve's slope, or its interval's mean if steeper")},
                       {"stage-mean", Message::tr("The mean over the interval")}})
            .advanced()
            .byDefault("curve"),
        Field::choice("carried_pass", Message::tr("Closure credit in the tracked crack"),
                      {{"refined", Message::tr("In full, as the model gives it")},
                       {"screening", Message::tr("Reduced, unless that breaks a limit")}})
            .advanced()
            .explained(
                Message::tr("Reduced credit keeps the crack open over at least 80 % of each cycle, and "
                            "takes no retardation."))
            .byDefault("refined"),
        Field::flag("mixed_model", Message::tr("Lump small cycles into one equivalent stress")).advanced(),
        Field::choice("block_order", Message::tr("Load sequence within a mission"), blockOrderChoices())
            .advanced()
            .byDefault("low-high-low"),
        Field::number("seed", Message::tr("Seed for random order")).advanced().within(0, 1e9).byDefault(1.0),
        Field::choice("no_finding", Message::tr("Under stages, a clean inspection"),
                      {{"keep", Message::tr("Keeps the calculated crack")},
                       {"cut", Message::tr("Cuts it to the detectable size")}})
            .advanced()
            .explained(Message::tr("Cutting takes credit for an inspection that found nothing, as if no "
                                   "larger crack could have been missed. Threshold and repeat always cuts."))
            .byDefault("keep")};
    return fields;
}

const Fields& detectableSizeFields()
{
    static const Fields fields = [] {
        Fields sizes;
        for (const Choice& method : inspectionMethods()) {
            sizes.push_back(
                Field::quantity(method.key, method.label, Dimension::Length).positive().optional());
        }
        return sizes;
    }();
    return fields;
}

Policy makePolicy(const Values& values)
{
    return {.programme =
                values.text("programme") == "stages" ? Policy::Kind::Stages : Policy::Kind::ThresholdRepeat,
            .inspectionFactor = values.number("inspection_factor"),
            .thresholdFactor = values.number("threshold_factor"),
            .repeatFactor = values.number("repeat_factor"),
            .serviceLifeHours = values.optionalNumber("service_life_hours"),
            .monitorsKnownCracks = values.text("known_cracks") == "monitor",
            .sizingAllowance = values.number("sizing_allowance"),
            .checkHorizonHours = values.number("check_horizon_hours"),
            .rateWindowHours = values.number("rate_window_hours"),
            .rateFactor = values.number("rate_factor"),
            .rateFollowsCurve = values.text("rate_reference") == "curve",
            .carriesScreening = values.text("carried_pass") == "screening",
            .mixedModel = values.flag("mixed_model"),
            .order = blockOrderFromKey(values.text("block_order")),
            .seed = static_cast<std::uint64_t>(values.number("seed")),
            .cutsToDetectable = values.text("no_finding") == "cut",
            .advisory = values.flag("advisory")};
}

DetectableSizes makeDetectableSizes(const Values& values)
{
    DetectableSizes sizes;
    for (const Choice& method : inspectionMethods()) {
        if (values.has(method.key)) {
            sizes[method.key] = values.number(method.key);
        }
    }
    return sizes;
}

// ECSS-E-ST-32-01C, table 10-1, read second-hand. A thin part has a through crack, and a thicker one a corner
// crack of this length.
DetectableSizes publishedSizesAtHoles(std::optional<double> thickness)
{
    const bool isThick = thickness.value_or(0) > 1.91 * millimetre;
    return {{"eddy-current-high", (isThick ? 1.91 : 2.54) * millimetre},
            {"penetrant", 2.54 * millimetre},
            {"magnetic-particle", 6.35 * millimetre}};
}

Message sourceOfPublishedSizes()
{
    return Message::tr(
        "Published sizes: ECSS-E-ST-32-01C, table 10-1, read second-hand. They are the largest "
        "crack missed at 90 % probability and 95 % confidence, at an open hole or an edge, under "
        "factory conditions. A hangar may do worse, and magnetic particle needs steel.");
}

const std::vector<Choice>& inspectionMethods()
{
    static const std::vector<Choice> methods{
        {"visual", Message::tr("Visual")},
        {"penetrant", Message::tr("Liquid penetrant")},
        {"eddy-current-high", Message::tr("High-frequency eddy current")},
        {"eddy-current-low", Message::tr("Low-frequency eddy current")},
        {"acoustic-emission", Message::tr("Acoustic emission")},
        {"x-ray", Message::tr("X-ray")},
        {"magnetic-particle", Message::tr("Magnetic particle")},
        {"ultrasonic", Message::tr("Ultrasonic")}};
    return methods;
}

} // namespace sparwatch

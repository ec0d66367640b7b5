#include "core/io/json/typefile.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void describeAircraft(WindowDriver& user)
{
    user.prompts.answers.enqueue(user.scratch.path("school.sparwatch"));
    user.click("newFleetButton");
    user.trigger("units1");
    user.pickTab("screens", "Library");
    user.trigger("guideType");
    user.type("name", "Club trainer");
    user.type("highest_load_factor", "6");
    user.type("lowest_load_factor", "-3");
    user.submit();
}

void describeSparCap(WindowDriver& user)
{
    user.click("pick_corner-crack");
    user.type("name", "Spar cap");
    user.type("diameter", "0.25");
    user.type("width", "2");
    user.type("thickness", "0.2");
    user.type("edge_distance", "0.75");
    user.type("bearing_ratio", "0.5");
    user.pick("material", "Al 2024-T3 sheet, L-T (ΔK_eff)");
    user.type("flight_stress_at_1g", "4");
    user.pick("method", "High-frequency eddy current");
}

} // namespace

class GuideTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noMethodIsCreditedThatWasNotVouchedFor()
    {
        WindowDriver user;
        describeAircraft(user);
        describeSparCap(user);
        user.pick("method", "Magnetic particle");
        QTRY_VERIFY(user.banner("guideState").contains("only on steel"));
        user.pick("method", "High-frequency eddy current");
        user.type("detectable_size", "0.15");
        user.submit();
        QTRY_COMPARE_WITH_TIMEOUT(user.rowCount("guideProgramme"), 1, 20000);
    }

    void aMaterialCanBeTyped()
    {
        WindowDriver user;
        describeAircraft(user);
        describeSparCap(user);
        user.pick("material", "Type your own");
        QTRY_VERIFY(user.banner("guideState").contains("Growth law"));
        user.pick("units", "m/cycle");
        for (const auto& [key, value] :
             {std::pair("C", "1e-10"), {"m", "3"}, {"toughness", "40"}, {"yield", "60"}}) {
            user.type(key, value);
        }
        user.submit();
        QTRY_COMPARE_WITH_TIMEOUT(user.rowCount("guideProgramme"), 2, 20000);
        user.submit();
        QTRY_VERIFY(user.banner("typeState").contains("In force"));
        const QJsonValue location =
            must(user.window->session().fleet()->types()).at("club-trainer").value("locations")[0];
        QCOMPARE(location["material"]["toughness"].toString(), "40 ksi√in");
        QCOMPARE(location["geometry"]["solution"].toString(), "finite-element");
    }

    void aFinHasLoadsOfItsOwnAndNoStressPerG()
    {
        WindowDriver user;
        describeAircraft(user);
        describeSparCap(user);
        user.type("flight_stress_at_1g", "");
        QTRY_VERIFY(user.banner("guideState").contains("needs loads of its own"));
        user.click("advanced");
        QApplication::clipboard()->setText("20\t9\t-9\n");
        user.trigger("own_loadsPaste");
        user.type("check_stress", "20");
        user.submit();
        QTRY_COMPARE_WITH_TIMEOUT(user.rowCount("guideProgramme"), 2, 20000);
    }

    void aSparCapAndALugTakeAtMost25ValuesAndFly()
    {
        WindowDriver user;
        describeAircraft(user);
        describeSparCap(user);
        QCOMPARE(user.find<QLineEdit>("initial_crack").placeholderText().replace(QChar::Nbsp, u' '),
                 "0.05 in (default)");
        user.takePicture("guide");
        user.trigger("guideAddLocation");
        user.click("pick_lug");
        user.type("name", "Wing lug");
        user.type("diameter", "0.75");
        user.type("width", "2");
        user.type("thickness", "0.4");
        user.pick("material", "Al 7075-T651 plate, L-T (NASGRO)");
        user.type("flight_stress_at_1g", "3");
        user.pick("method", "Liquid penetrant");
        user.submit();
        QTRY_COMPARE_WITH_TIMEOUT(user.rowCount("guideProgramme"), 4, 20000);
        user.takePicture("programme");
        user.submit();
        QCOMPARE(user.valuesTyped, 15);
        QTRY_VERIFY(user.banner("typeState").contains("In force"));

        const QJsonObject definition = must(user.window->session().fleet()->types()).at("club-trainer");
        const BasisPointer basis = basisOf(definition);
        QVERIFY(basis->programmes[0].repeats && !basis->type.policy.monitorsKnownCracks);
        QVERIFY(basis->type.locations[0].model.interaction.modelsClosure);
        QVERIFY(!basis->type.locations[1].model.interaction.modelsClosure);
        CHECK_CLOSE(basis->curves[0].checkStress(), 24 * ksi, 1e-9);
        CHECK_CLOSE(must(basis->type.locations[1].groundStressAt1g), -1.5 * ksi, 1e-9);
        CHECK_CLOSE(basis->type.locations[1].detectableSizes.at("penetrant"), 2.54 * millimetre, 1e-9);

        user.pickTab("screens", "Fleet");
        user.trigger("addAircraft");
        user.type("tail", "C-1");
        user.submit();
        QCOMPARE(user.detail("fleetTable", 0, "Tail"), "Club trainer");
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Can fly");
        QCOMPARE(user.prompts.complaints, QStringList());
    }

    void whatWouldLengthenTheLifeIsNeverAssumed()
    {
        WindowDriver user;
        describeAircraft(user);
        describeSparCap(user);
        user.type("bearing_ratio", "");
        CHECK_CONTAINS(user.banner("guideState"), "“Bearing stress ratio” needs a value");
        user.type("bearing_ratio", "0");
        user.pick("method", "Visual");
        CHECK_CONTAINS(user.banner("guideState"), "Spar cap: Detectable size: No size is published");
        QVERIFY(!user.find<QWidget>("submit").isEnabled());
        user.type("detectable_size", "0.25");
        user.type("flight_stress_at_1g", "9");
        QTRY_VERIFY(user.banner("guideState").contains("already critical"));
        QVERIFY(!user.find<QWidget>("submit").isEnabled());
    }
};

WINDOW_SUITE(GuideTest)
#include "guidetest.moc"

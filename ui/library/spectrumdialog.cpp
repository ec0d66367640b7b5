#include "ui/library/spectrumdialog.h"

#include "core/io/spectrumrecipe.h"
#include "core/io/typefile.h"
#include "ui/common/widgets.h"
#include "ui/library/partcharts.h"
#include "ui/plots/modelcharts.h"

#include <QJsonArray>

namespace sparwatch {

SpectrumDialog::SpectrumDialog(Session& session, QJsonObject definition, QJsonObject spectrum)
    : FormDialog(session, "spectrumDialog", tr("Build the spectrum %1").arg(spectrum["id"].toString()),
                 tr("Use this spectrum")),
      m_definition(std::move(definition)), m_spectrum(std::move(spectrum)),
      m_recipe(new ModelForm("recipeKind", tr("From"), spectrumRecipes(m_definition), session)),
      m_charts(
          new ChartStack(session, "builtChart", tr("The spectrum appears here once the form is filled in."))),
      m_state(new Banner("spectrumState"))
{
    QWidget* left = scrolled(m_recipe);
    left->setMinimumSize(500, 500);
    m_charts->setMinimumWidth(520);
    form().addRow(row({left, m_charts}));
    form().addRow(m_state);
    connect(m_recipe, &JsonForm::edited, this, &SpectrumDialog::preview);
    onSubmit([this] { Q_EMIT built(build().orFail()); });
    preview();
}

Result<QJsonObject> SpectrumDialog::build() const
{
    QJsonObject recipe;
    m_recipe->store(recipe);
    return buildSpectrum(m_definition, m_spectrum, recipe);
}

void SpectrumDialog::preview()
{
    const Result<QJsonObject> spectrum = build();
    if (!spectrum) {
        m_charts->setCharts({});
        m_state->display({{}, Tone::Muted}, session().formats().formProblem(spectrum.problem()));
        return;
    }
    const Table rows = spectrumRows(*spectrum);
    const QStringList locations = spectrum->value("locations").toVariant().toStringList();
    constexpr qsizetype mostCharts = 3;
    std::vector<Chart> charts;
    for (qsizetype i = 0; i < std::min(locations.size(), mostCharts); ++i) {
        std::vector<std::pair<QString, Blocks>> compared{{tr("Built"), spectrumColumn(rows, i)}};
        const qsizetype column =
            m_spectrum.value("locations").toVariant().toStringList().indexOf(locations[i]);
        const bool comparable = column >= 0 && m_spectrum.value("per") == spectrum->value("per");
        if (const auto present = attempt(
                [&] { return comparable ? spectrumColumn(spectrumRows(m_spectrum), column) : Blocks(); });
            present && comparable) {
            compared.emplace_back(tr("Present"), *present);
        }
        charts.push_back(
            ModelCharts(session().formats()).exceedances(compared, PartCharts::timesPassed(*spectrum)));
        charts.back().yLabel = session().formats().withUnit(locations[i], Dimension::Stress);
    }
    m_charts->setCharts(charts);
    m_state->display({{}, Tone::Good}, tr("Rows: %1. Cycles: %2.")
                                           .arg(QString::number(rows.size()),
                                                Formats::number(totalCycles(spectrumColumn(rows, 0)))));
}

} // namespace sparwatch

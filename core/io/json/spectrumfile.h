#pragma once

#include "core/io/json/objectreader.h"
#include "core/io/json/typedraft.h"
#include "core/types/aircrafttype.h"

// A spectrum's loads are a table in load factor, a table of stresses for each location, or a recipe.

namespace sparwatch {

struct SpectrumLoads {
    Exposure exposure = Exposure::PerHour;
    bool inFlight = false;
    // For each of the type's locations.
    std::vector<Blocks> blocks;
    // The same, at the limit gust or landing that its recipe names; empty where it names none.
    std::vector<double> limitStresses;
    // It was given as stresses, and not worked out from load factors.
    bool areStresses = false;
};

// These raise a problem that names the field. Whatever the spectrum does not need of the type may be
// unfinished.
SpectrumLoads readSpectrumLoads(ObjectReader& spectrum, const TypeDraft& type);
SpectrumLoads loadsOfSpectrum(const QJsonObject& spectrum, const TypeDraft& type);

// A location with none has only the tables of stresses that name it.
bool hasStressPerG(const QJsonObject& location);
// Of each location; 0 where it has none.
std::vector<double> stressesAt1g(const TypeDraft& type, bool inFlight);
std::vector<Blocks> atEachLocation(const Blocks& loadFactors, const std::vector<double>& stresses);

// Cycles, then the highest and the lowest load factor.
Field loadFactorTableField(const std::string& key = "table");
Blocks loadFactorRows(const Table& rows, const std::string& key = "table");
// Cycles, then the highest and the lowest stress at each of these locations.
Field stressTableField(const QStringList& locations);
// Of a spectrum's "channel": the column, and the stress that it stands for at each of these locations.
Fields channelFields(const QStringList& locations);
// Whichever of the two the spectrum has.
Field spectrumTableField(const QJsonObject& spectrum);

} // namespace sparwatch

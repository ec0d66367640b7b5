#pragma once

#include "core/io/json/objectreader.h"
#include "core/io/table/reading.h"
#include "core/io/table/tablereader.h"
#include "core/study/lawfit.h"
#include "core/study/studyrun.h"

#include <QDir>
#include <QJsonObject>

namespace sparwatch {

// Raises a problem that names the field. Paths in it are relative to `folder`.
Study readStudy(const QJsonObject& definition, const QDir& folder, Progress* progress = nullptr,
                Inputs* inputs = nullptr);

struct StudyFile {
    // With its paths made absolute, so that it can be read from anywhere.
    QJsonObject definition;
    Study study;
};

Result<StudyFile> openStudy(const QString& path, Progress* progress = nullptr);
// For editing: it need only be JSON.
Result<QJsonObject> openStudyDefinition(const QString& path);
// Its paths become relative to the new file.
Result<> saveStudy(const QString& path, const QJsonObject& definition);

// The keys of "uncertainty", each an object with a kind and a sigma.
const std::vector<Choice>& uncertainQuantities();

struct StudyFit {
    LawFit fit;
    std::vector<Specimen> specimens;
    // The study's material with the fitted law, ready for a study, a location or the library.
    QJsonObject material;
    // For measured lengths: the fitted law's curve, over the first specimen's span.
    std::optional<StudyRun> fittedRun;
    Reading reading;
};

Result<StudyFit> fitStudy(const QJsonObject& definition, const TableInput& data, const TableOptions& options,
                          Progress* progress = nullptr);

} // namespace sparwatch

#pragma once

#include "core/base/progress.h"
#include "core/io/objectreader.h"
#include "core/study/study.h"

#include <QDir>

namespace sparwatch {

// A block list's "missions" is not among the fields, since it is a list of lists.
const std::vector<ModelKind>& loadingKinds();

// A history's file is found from `folder`.
Loading readLoading(ObjectReader& loading, const QDir& folder, Progress* progress);

// A block list as one table of mission number, maximum, minimum and cycles, for a form or a report, and back
// again.
const Field& blockTableField();
QJsonObject blocksAsTable(const QJsonObject& loading);
void setBlocksFromTable(QJsonObject& loading, const QJsonObject& table);

} // namespace sparwatch

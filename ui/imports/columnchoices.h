#pragma once

#include "core/io/table/headings.h"
#include "core/io/table/reading.h"
#include "core/io/table/tableoptions.h"
#include "ui/widgets/inputs.h"

namespace sparwatch {

// A list for each role's column and unit. It shows what was found, and edits what is stated.
class ColumnChoices : public QWidget {
    Q_OBJECT

public:
    // The roles and the options must outlive it.
    ColumnChoices(const std::vector<Role>& roles, TableOptions& options, int inOneRow);

    void offer(const QStringList& columns, const Reading& reading);

Q_SIGNALS:
    void edited();

private:
    struct Box {
        const Role* role = nullptr;
        bool ofUnit = false;
        ChoiceBox* list = nullptr;
    };

    [[nodiscard]] QMap<QString, QString>& statementsOf(const Box& box) const;

    TableOptions* m_options;
    std::vector<Box> m_boxes;
};

} // namespace sparwatch

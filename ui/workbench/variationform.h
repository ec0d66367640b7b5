#pragma once

#include "core/whatif/sweeps.h"
#include "ui/text/sweepwording.h"
#include "ui/widgets/inputs.h"

#include <QLabel>

namespace sparwatch {

// Picks one input of a subject, and a range or a list of values for it.
class VariationForm : public QWidget {
    Q_OBJECT

public:
    enum class Need { Required, Optional };

    // Its boxes are named after it.
    VariationForm(const QString& name, const QString& label, Need need);

    // The subject must stay as it is until the next call. The input that is picked stays so, if it is still
    // there.
    void offer(const Subject* subject, const Formats& formats);
    void showValues(bool shown) { m_values->setVisible(shown); }
    // Empty with none.
    [[nodiscard]] QString key() const { return m_input->key(); }
    // Raises a problem for what cannot be read.
    [[nodiscard]] Variation variation() const;

Q_SIGNALS:
    void edited();

private:
    void suggestValues();
    // As a file would have it.
    [[nodiscard]] QString written(const QString& typed) const;

    Need m_need;
    const Subject* m_subject = nullptr;
    Formats m_formats;
    // That of a number which is typed with none, as its label says.
    QString m_unit;
    ChoiceBox* m_input;
    QWidget* m_values;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QLineEdit* m_steps;
    QLineEdit* m_list;
    QLabel* m_present;
};

} // namespace sparwatch

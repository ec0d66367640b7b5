#include "ui/workbench/variationform.h"

#include "core/io/table/quantitytext.h"
#include "ui/text/reasonwording.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>

namespace sparwatch {

VariationForm::VariationForm(const QString& name, const QString& label, Need need)
    : m_need(need), m_input(new ChoiceBox(name)), m_values(new QWidget), m_from(lineEdit(name + "From")),
      m_to(lineEdit(name + "To")), m_steps(lineEdit(name + "Steps")), m_list(lineEdit(name + "List")),
      m_present(noteLabel({}, name + "Present"))
{
    m_input->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_input->setMaxVisibleItems(24);
    m_list->setPlaceholderText(tr("values parted by ;"));
    auto* values = new QFormLayout(m_values);
    values->setContentsMargins({});
    values->addRow(tr("From"), m_from);
    values->addRow(tr("To"), m_to);
    values->addRow(tr("Number of values"), m_steps);
    values->addRow(tr("Or a list"), m_list);
    QLabel* caption = plainLabel(label);
    caption->setBuddy(m_input);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* widget : QList<QWidget*>{caption, m_input, m_present, m_values}) {
        layout->addWidget(widget);
    }
    for (const QLineEdit* edit : {m_from, m_to, m_steps, m_list}) {
        connect(edit, &QLineEdit::textEdited, this, &VariationForm::edited);
    }
    connect(m_list, &QLineEdit::textChanged, this, [this](const QString& list) {
        for (QLineEdit* edit : {m_from, m_to, m_steps}) {
            edit->setEnabled(list.trimmed().isEmpty());
        }
    });
    connect(m_input, &QComboBox::activated, this, [this] {
        suggestValues();
        Q_EMIT edited();
    });
}

void VariationForm::offer(const Subject* subject, const Formats& formats)
{
    m_subject = subject;
    m_formats = formats;
    const QString picked = key();
    m_input->clear();
    if (m_need == Need::Optional) {
        m_input->addItem(tr("None"), QString());
    }
    for (const Input& input : subject != nullptr ? subject->inputs() : Inputs()) {
        m_input->addItem(SweepWording(*subject, formats).name(input.path), input.path);
        m_input->setItemData(m_input->count() - 1, input.path, Qt::ToolTipRole);
    }
    int index = m_input->findData(picked);
    // Life against stress is the usual question.
    for (const char* usual : {"flight_stress_at_1g", "loading.max", "loading.multiplier", "loading.scale"}) {
        index = index < 0 && m_need == Need::Required ? m_input->findData(usual) : index;
    }
    m_input->setCurrentIndex(std::max(index, 0));
    suggestValues();
}

void VariationForm::suggestValues()
{
    for (QLineEdit* edit : {m_from, m_to, m_steps, m_list}) {
        edit->clear();
    }
    m_values->setEnabled(!key().isEmpty());
    m_present->setVisible(!key().isEmpty());
    if (key().isEmpty()) {
        return;
    }
    const Input& input = m_subject->input(key());
    const std::optional<WrittenNumber> amount = WrittenNumber::of(input, input.value);
    m_unit =
        amount ? amount->unit : (input.field.dimension ? m_formats.unit(*input.field.dimension) : QString());
    m_present->setText(sentences(
        {input.value.isUndefined()
             ? tr("It is now left out.")
             : tr("It is now %1.").arg(SweepWording(*m_subject, m_formats).value({key(), input.value})),
         m_unit.isEmpty() ? QString() : tr("A plain number takes the unit “%1”.").arg(m_unit)}));
    QStringList choices =
        input.field.type == Field::Type::Flag ? QStringList{"false", "true"} : QStringList();
    for (const Choice& choice : input.field.choices) {
        choices << text(choice.key);
    }
    m_list->setText(choices.join("; "));
    if (constexpr double share = 0.2; amount && choices.isEmpty()) {
        m_from->setText(Formats::exact(tidied((1 - share) * amount->number)));
        m_to->setText(Formats::exact(tidied((1 + share) * amount->number)));
        m_steps->setText(m_need == Need::Required ? "9" : "3");
    }
}

QString VariationForm::written(const QString& typed) const
{
    const std::optional<double> number = Formats::readNumber(typed);
    return number ? QString(exactText(*number) + u' ' + m_unit).trimmed() : typed;
}

Variation VariationForm::variation() const
{
    const Input& input = m_subject->input(key());
    return withinField(input.path.toStdString(), [&] {
        QStringList listed;
        for (const QString& typed : m_list->text().trimmed().split(u';', Qt::SkipEmptyParts)) {
            listed << written(typed.trimmed());
        }
        return listed.isEmpty() ? Variation::over(input, written(m_from->text()), written(m_to->text()),
                                                  typedNumber(*m_steps).value_or(0))
                                : Variation::among(input, listed);
    });
}

} // namespace sparwatch

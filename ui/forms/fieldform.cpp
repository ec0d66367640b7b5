#include "ui/forms/fieldform.h"

#include "core/io/json/objectreader.h"
#include "ui/forms/numbergrid.h"
#include "ui/session/tableimport.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

QJsonValue numberOrText(const QString& typed)
{
    const std::optional<double> number = Formats::readNumber(typed);
    return number ? QJsonValue(*number) : QJsonValue(typed);
}

QJsonValue unlessBlank(const QJsonValue& value)
{
    return value.isString() && value.toString().trimmed().isEmpty() ? QJsonValue(QJsonValue::Undefined)
                                                                    : value;
}

QString shown(const QJsonValue& value)
{
    return value.isDouble() ? Formats::exact(value.toDouble()) : value.toString();
}

// An empty box shows its default, so that nobody takes it for something that was typed.
QString whenEmpty(const Field& field, const Formats& formats)
{
    if (field.whenEmpty) {
        return translated(*field.whenEmpty);
    }
    if (const double* number = field.fallback ? std::get_if<double>(&*field.fallback) : nullptr) {
        return FieldForm::tr("%1 (default)")
            .arg(field.dimension ? formats.quantity(*number, *field.dimension) : Formats::exact(*number));
    }
    return field.required || field.fallback ? QString() : FieldForm::tr("optional");
}

QFormLayout* bareForm(QWidget* owner)
{
    auto* layout = new QFormLayout(owner);
    layout->setContentsMargins({});
    layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return layout;
}

} // namespace

void addFormRow(QFormLayout& layout, const QString& label, QWidget* editor)
{
    constexpr int labelCharacters = 25;
    QLabel* caption = plainLabel(withoutMnemonic(label));
    caption->setBuddy(editor);
    caption->setWordWrap(true);
    caption->setFixedWidth(labelCharacters * caption->fontMetrics().averageCharWidth());
    caption->setToolTip(editor->toolTip());
    layout.addRow(caption, editor);
}

FieldForm::FieldForm(const Fields& fields, Session& session) : m_fields(fields)
{
    QFormLayout* layout = bareForm(this);
    QFormLayout* advanced =
        std::ranges::any_of(fields, &Field::isAdvanced) ? bareForm(new QWidget(this)) : nullptr;
    for (const Field& field : fields) {
        const Editor& editor = m_editors.emplace_back(makeEditor(field, session));
        editor.widget->setToolTip(plainToolTip(translated(field.help)));
        if (field.type == Field::Type::Rows) {
            (field.isAdvanced ? advanced : layout)->addRow(editor.widget);
            setProperty("holdsTable", property("holdsTable").toBool() || !field.isAdvanced);
        } else {
            addFormRow(field.isAdvanced ? *advanced : *layout,
                       field.type == Field::Type::Flag ? QString() : translated(field.label), editor.widget);
        }
    }
    if (advanced != nullptr) {
        addAdvanced(*layout, advanced->parentWidget());
    }
    describeLines(session.formats());
    connect(&session, &Session::unitsChanged, this, [this, &session] { describeLines(session.formats()); });
    FieldForm::load({});
}

void FieldForm::addAdvanced(QFormLayout& layout, QWidget* rows)
{
    m_advanced = new QToolButton;
    m_advanced->setObjectName("advanced");
    m_advanced->setText(tr("Advanced"));
    m_advanced->setCheckable(true);
    m_advanced->setAutoRaise(true);
    m_advanced->setArrowType(Qt::RightArrow);
    m_advanced->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    layout.addRow(row({m_advanced, nullptr}));
    layout.addRow(rows);
    rows->hide();
    connect(m_advanced, &QToolButton::toggled, this, [this, rows](bool open) {
        m_advanced->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        rows->setVisible(open);
    });
}

void FieldForm::describeLines(const Formats& formats)
{
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        QWidget* widget = m_editors[i].widget;
        if (auto* line = widget->inherits("QLineEdit") ? qobject_cast<QLineEdit*>(widget)
                                                       : widget->findChild<QLineEdit*>()) {
            line->setAccessibleName(translated(m_fields[i].label));
            line->setPlaceholderText(whenEmpty(m_fields[i], formats));
        }
    }
}

FieldForm::Editor FieldForm::makeEditor(const Field& field, Session& session)
{
    const Formats& formats = session.formats();
    switch (field.type) {
    case Field::Type::Quantity: {
        auto* edit = new QuantityEdit(text(field.key), field.dimension.value_or(Dimension::Length), formats);
        connect(edit, &QuantityEdit::edited, this, &JsonForm::edited);
        connect(&session, &Session::unitsChanged, edit, [edit, &formats] { edit->follow(formats); });
        return {edit, [edit] { return unlessBlank(edit->written()); },
                [edit](const QJsonValue& value) { edit->setWritten(value.toString()); }};
    }
    case Field::Type::Flag: {
        auto* box = new QCheckBox(translated(field.label));
        box->setObjectName(text(field.key));
        connect(box, &QCheckBox::clicked, this, &JsonForm::edited);
        return {box, [box] { return box->isChecked(); },
                [box](const QJsonValue& value) { box->setChecked(value.toBool()); }};
    }
    case Field::Type::Rows: {
        auto* grid = new NumberGrid(field, session);
        connect(grid, &NumberGrid::edited, this, &JsonForm::edited);
        return {grid, [grid] { return grid->value(); },
                [grid](const QJsonValue& value) { grid->setValue(value); }};
    }
    case Field::Type::Choice: return choiceEditor(field);
    case Field::Type::File: return fileEditor(field, session);
    default: return lineEditor(field);
    }
}

FieldForm::Editor FieldForm::lineEditor(const Field& field)
{
    QLineEdit* edit = lineEdit(text(field.key));
    connect(edit, &QLineEdit::textEdited, this, &JsonForm::edited);
    const bool numeric = field.type == Field::Type::Number;
    return {edit,
            [edit, numeric] {
                return unlessBlank(numeric ? numberOrText(edit->text()) : QJsonValue(edit->text()));
            },
            [edit](const QJsonValue& value) {
                edit->setText(shown(value));
                edit->setCursorPosition(0);
            }};
}

FieldForm::Editor FieldForm::fileEditor(const Field& field, Session& session)
{
    Editor editor = lineEditor(field);
    auto* both = new QWidget;
    QPushButton* browse = makeButton(
        this, text(field.key) + "Browse", tr("Browse…"), [this, &session, setValue = editor.setValue] {
            if (const QString path = TableImport::chooseFile(session, tr("Choose a table"));
                !path.isEmpty()) {
                setValue(path);
                Q_EMIT edited();
            }
        });
    both->setLayout(row({editor.widget, browse}));
    both->setFocusProxy(std::exchange(editor.widget, both));
    return editor;
}

FieldForm::Editor FieldForm::choiceEditor(const Field& field)
{
    auto* box = new ChoiceBox(text(field.key), field.choices);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setPlaceholderText(tr("Choose…"));
    if (!field.required && !field.fallback) {
        box->insertItem(0, field.whenEmpty ? translated(*field.whenEmpty) : tr("Not stated"), "");
    }
    const int usual = box->findData(defaultJson(field).toVariant());
    if (usual >= 0) {
        box->setItemText(usual, tr("%1 (default)").arg(box->itemText(usual)));
    }
    connect(box, &QComboBox::activated, this, &JsonForm::edited);
    if (field.takesNumber) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        connect(box->lineEdit(), &QLineEdit::textEdited, this, &JsonForm::edited);
    }
    const auto value = [box] {
        const int listed = box->isEditable() ? box->findText(box->currentText()) : box->currentIndex();
        return unlessBlank(listed >= 0 || !box->isEditable() ? QJsonValue(box->itemData(listed).toString())
                                                             : numberOrText(box->currentText()));
    };
    return {box, value, [box](const QJsonValue& given) {
                box->setKey(given.toString());
                if (box->currentIndex() < 0 && box->isEditable()) {
                    box->setEditText(shown(given));
                }
            }};
}

void FieldForm::load(const QJsonObject& object)
{
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const QString key = text(m_fields[i].key);
        const QJsonValue usual = defaultJson(m_fields[i]);
        const bool isTyped = m_fields[i].type != Field::Type::Choice && m_fields[i].type != Field::Type::Flag;
        m_editors[i].setValue(object.contains(key) || isTyped ? object[key] : usual);
        // Nothing that changes a result stays out of sight.
        if (m_fields[i].isAdvanced && object.contains(key) && object[key] != usual) {
            m_advanced->setChecked(true);
        }
    }
}

void FieldForm::store(QJsonObject& object) const
{
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        // Inserting an undefined value removes the key.
        object.insert(text(m_fields[i].key), m_editors[i].value());
    }
}

ModelForm::ModelForm(const QString& name, const QString& label, std::vector<ModelKind> kinds,
                     Session& session)
    : m_kinds(std::move(kinds)), m_session(&session), m_kind(new ChoiceBox(name))
{
    for (const ModelKind& kind : m_kinds) {
        m_kind->addItem(translated(kind.label), text(kind.key));
    }
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    addFormRow(*bareForm(this), label, m_kind);
    takeStartingValues();
    showFields();
    connect(m_kind, &QComboBox::activated, this, [this] { choose(kind()); });
}

void ModelForm::choose(const QString& kind)
{
    m_kind->setKey(kind);
    m_fields->store(m_typed);
    m_left[m_shownKind] = m_typed;
    takeStartingValues();
    showFields();
    Q_EMIT edited();
}

void ModelForm::takeStartingValues()
{
    const auto startsSomewhere = [this](const std::string& key) {
        return std::ranges::any_of(m_kinds, [&](const ModelKind& kind) {
            return std::ranges::any_of(kind.fields,
                                       [&](const Field& field) { return field.key == key && field.start; });
        });
    };
    for (const Field& field : fields()) {
        if (const QString key = text(field.key); startsSomewhere(field.key)) {
            m_typed.insert(key, m_left.contains(kind()) ? m_left[kind()].value(key) : startJson(field));
        }
    }
}

void ModelForm::hideChoice()
{
    qobject_cast<QFormLayout*>(layout())->setRowVisible(0, false);
}

void ModelForm::showFields()
{
    auto* form = qobject_cast<QFormLayout*>(layout());
    if (m_fields != nullptr) {
        form->removeRow(m_fields);
    }
    m_shownKind = kind();
    m_fields = new FieldForm(fields(), *m_session);
    m_fields->load(m_typed);
    form->addRow(m_fields);
    connect(m_fields, &JsonForm::edited, this, &JsonForm::edited);
}

void ModelForm::load(const QJsonObject& object)
{
    m_typed = object;
    m_left.clear();
    m_kind->setCurrentIndex(std::max(m_kind->findData(object["kind"].toString()), 0));
    if (object.isEmpty()) {
        takeStartingValues();
    }
    showFields();
}

void ModelForm::store(QJsonObject& object) const
{
    for (const ModelKind& kind : m_kinds) {
        for (const Field& field : kind.fields) {
            object.remove(text(field.key));
        }
    }
    object["kind"] = m_kind->key();
    m_fields->store(object);
}

FormGroup::FormGroup() : m_layout(new QVBoxLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->addStretch();
}

FormGroup* FormGroup::add(JsonForm* form, const QString& key)
{
    include(form, key);
    addWidget(form, form->property("holdsTable").toBool() ? 1 : 0);
    return this;
}

void FormGroup::include(JsonForm* form, const QString& key)
{
    m_forms.emplace_back(key, form);
    connect(form, &JsonForm::edited, this, &JsonForm::edited);
}

void FormGroup::addWidget(QWidget* widget, int stretch)
{
    m_layout->insertWidget(m_layout->count() - 1, widget, stretch);
}

void FormGroup::load(const QJsonObject& object)
{
    for (const auto& [key, form] : m_forms) {
        form->load(key.isEmpty() ? object : object[key].toObject());
    }
}

void FormGroup::store(QJsonObject& object) const
{
    for (const auto& [key, form] : m_forms) {
        if (key.isEmpty()) {
            form->store(object);
        } else {
            QJsonObject inner = object.value(key).toObject();
            form->store(inner);
            object.insert(key, inner.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(inner));
        }
    }
}

} // namespace sparwatch

#pragma once

#include "ui/session/session.h"
#include "ui/widgets/inputs.h"

#include <QFormLayout>
#include <QJsonObject>
#include <QToolButton>

namespace sparwatch {

// Edits some keys of a JSON object. It checks nothing: the file reader judges what it writes.
class JsonForm : public QWidget {
    Q_OBJECT

public:
    virtual void load(const QJsonObject& object) = 0;
    virtual void store(QJsonObject& object) const = 0;

Q_SIGNALS:
    void edited();
};

// A row for each field.
class FieldForm : public JsonForm {
    Q_OBJECT

public:
    FieldForm(const Fields& fields, Session& session);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    struct Editor {
        QWidget* widget = nullptr;
        std::function<QJsonValue()> value;
        std::function<void(const QJsonValue&)> setValue;
    };

    void addAdvanced(QFormLayout& layout, QWidget* rows);
    void describeLines(const Formats& formats);
    Editor makeEditor(const Field& field, Session& session);
    Editor fileEditor(const Field& field, Session& session);
    Editor lineEditor(const Field& field);
    Editor choiceEditor(const Field& field);

    Fields m_fields;
    std::vector<Editor> m_editors;
    QToolButton* m_advanced = nullptr;
};

// A choice of kind, then that kind's fields.
class ModelForm : public JsonForm {
    Q_OBJECT

public:
    ModelForm(const QString& name, const QString& label, std::vector<ModelKind> kinds, Session& session);

    [[nodiscard]] QString kind() const { return m_kind->key(); }
    void choose(const QString& kind);
    // Where the kind is chosen in another way.
    void hideChoice();

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    [[nodiscard]] const Fields& fields() const { return m_kinds[m_kind->currentIndex()].fields; }
    // For a kind that is new to this object.
    void takeStartingValues();
    void showFields();

    std::vector<ModelKind> m_kinds;
    Session* m_session;
    ChoiceBox* m_kind;
    FieldForm* m_fields = nullptr;
    // What was typed for every kind so far, so that trying another kind loses nothing.
    QJsonObject m_typed;
    // The same by kind, as it was left. Where a field has a starting value, kinds do not share what was
    // typed.
    QHash<QString, QJsonObject> m_left;
    QString m_shownKind;
};

// Several forms down one page. Each edits the object itself, or the object under a key.
class FormGroup : public JsonForm {
    Q_OBJECT

public:
    FormGroup();

    FormGroup* add(JsonForm* form, const QString& key = {});
    // For a form that is shown elsewhere, as on a tab.
    void include(JsonForm* form, const QString& key = {});
    void addWidget(QWidget* widget, int stretch = 0);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    QVBoxLayout* m_layout;
    std::vector<std::pair<QString, JsonForm*>> m_forms;
};

// With labels of one width, so that forms above one another line up.
void addFormRow(QFormLayout& layout, const QString& label, QWidget* editor);

} // namespace sparwatch

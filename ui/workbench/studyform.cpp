#include "ui/workbench/studyform.h"

#include "core/io/json/loadingreader.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

class LoadingForm final : public FormGroup {
public:
    LoadingForm(Session& session, Dimension dimension)
        : m_kind(new ModelForm("loadingKind", StudyForm::tr("Loading"), loadingKinds(dimension), session)),
          m_blocks(new FieldForm({blockTableField(dimension)}, session))
    {
        add(m_kind);
        addWidget(m_blocks, 1);
        connect(m_blocks, &JsonForm::edited, this, &JsonForm::edited);
        connect(m_kind, &JsonForm::edited, this, [this] { m_blocks->setVisible(hasBlocks()); });
    }

    void load(const QJsonObject& object) override
    {
        FormGroup::load(object);
        m_blocks->load({{"blocks", blocksAsTable(object)}});
        m_blocks->setVisible(hasBlocks());
    }

    void store(QJsonObject& object) const override
    {
        FormGroup::store(object);
        object.remove("unit");
        object.remove("missions");
        if (QJsonObject table; hasBlocks()) {
            m_blocks->store(table);
            setBlocksFromTable(object, table.value("blocks").toObject());
        }
    }

private:
    [[nodiscard]] bool hasBlocks() const { return m_kind->kind() == "blocks"; }

    ModelForm* m_kind;
    FieldForm* m_blocks;
};

} // namespace

StudyForm::StudyForm(Session& session)
    : GrowthModelForm(session), m_stresses(new LoadingForm(session, Dimension::Stress)),
      m_forces(new LoadingForm(session, Dimension::Force))
{
    auto* run = (new FormGroup)
                    ->add(new FieldForm(studyFields(), session))
                    ->add(new FieldForm(stopFields(), session), "stop");
    run->addWidget(noteLabel(tr("A run also stops at fracture, at the geometry's limit, at the end of the "
                                "loading, or when the crack arrests.")));
    auto* loading = new FormGroup;
    for (JsonForm* form : {m_stresses, m_forces}) {
        loading->addWidget(form, 1);
        connect(form, &JsonForm::edited, this, &JsonForm::edited);
    }
    insertTab(tabs().count(), tr("Loading"), loading);
    insertTab(tabs().count(), tr("Run"), run);
    connect(this, &JsonForm::edited, this, &StudyForm::showLoading);
}

JsonForm* StudyForm::loadingFormFor(const QJsonObject& study) const
{
    return loadingDimension(study["geometry"].toObject()) == Dimension::Force ? m_forces : m_stresses;
}

void StudyForm::showLoading()
{
    QJsonObject study;
    GrowthModelForm::store(study);
    for (JsonForm* form : {m_stresses, m_forces}) {
        form->setVisible(form == loadingFormFor(study));
    }
}

void StudyForm::load(const QJsonObject& object)
{
    GrowthModelForm::load(object);
    for (JsonForm* form : {m_stresses, m_forces}) {
        form->load(form == loadingFormFor(object) ? object["loading"].toObject() : QJsonObject());
    }
    showLoading();
}

void StudyForm::store(QJsonObject& object) const
{
    GrowthModelForm::store(object);
    QJsonObject loading = object.value("loading").toObject();
    loadingFormFor(object)->store(loading);
    object["loading"] = loading;
}

void StudyForm::showField(const QString& field)
{
    const QList<QStringList> keysOfTab{
        {"geometry", "initial_crack", "initial_depth"}, {"material"}, {"interaction"}, {"loading"}, {"stop"}};
    for (int tab = 0; tab < keysOfTab.size(); ++tab) {
        if (keysOfTab[tab].contains(field.section(u'.', 0, 0))) {
            tabs().setCurrentIndex(tab);
        }
    }
}

} // namespace sparwatch

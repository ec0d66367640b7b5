#include "ui/workbench/studyform.h"

#include "core/io/loadingreader.h"
#include "ui/common/widgets.h"

namespace sparwatch {
namespace {

class LoadingForm final : public FormGroup {
public:
    explicit LoadingForm(Session& session)
        : m_kind(new ModelForm("loadingKind", StudyForm::tr("Loading"), loadingKinds(), session)),
          m_blocks(new FieldForm({blockTableField()}, session))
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

StudyForm::StudyForm(Session& session) : GrowthModelForm(session)
{
    auto* run = (new FormGroup)
                    ->add(new FieldForm(studyFields(), session))
                    ->add(new FieldForm(stopFields(), session), "stop");
    run->addWidget(noteLabel(tr("A run also stops at fracture, at the geometry's limit, at the end of the "
                                "loading, or when the crack arrests.")));
    insertTab(tabs().count(), tr("Loading"), new LoadingForm(session), "loading");
    insertTab(tabs().count(), tr("Run"), run);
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

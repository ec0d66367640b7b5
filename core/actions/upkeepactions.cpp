#include "core/actions/upkeepactions.h"

#include "core/io/files/files.h"
#include "core/io/json/typefile.h"

#include <QFileInfo>

namespace sparwatch {
namespace {

bool isCalled(const Task& task, const QString& name)
{
    return foldedTail(QString::fromStdString(task.name)) == foldedTail(name);
}

void settleNewTask(FleetWriter& writer, Task& task, const QString& tail)
{
    if (tail.isEmpty()) {
        definitionOf(writer.types(), QString::fromStdString(task.typeId));
    } else {
        task.typeId.clear();
        task.aircraft = writer.findAircraft(tail).id;
    }
    const QString name = QString::fromStdString(task.name).simplified();
    task.name = name.toStdString();
    for (const Task& other : writer.facts().tasks) {
        if (isCalled(other, name) && other.typeId == task.typeId && other.aircraft == task.aircraft) {
            fail(Message::tr("There is already a task “%1” there.").arg(other.name));
        }
        task.name = isCalled(other, name) ? other.name : task.name;
    }
    task.id = writer.newId();
}

template <typename Item>
const Item& stored(const std::vector<Item>& items, std::int64_t id)
{
    const auto found = std::ranges::find(items, id, &Item::id);
    if (found == items.end()) {
        fail(Message::tr("Someone else has changed the fleet meanwhile. Nothing was changed; look again."));
    }
    return *found;
}

void signOff(FleetWriter& writer, const Task& task, const LastDone& done)
{
    Aircraft aircraft = writer.aircraft(done.tail);
    Record record = writer.recordOf(aircraft);
    record.add({.event = TaskDone{task.name}, .when = done.when});
    withinField(done.tail.toStdString(), [&] { writer.save(aircraft, record); });
}

} // namespace

std::string taskNameOn(const Upkeep& upkeep, const QString& typed)
{
    const auto found =
        std::ranges::find_if(upkeep.tasks, [&](const Task& task) { return isCalled(task, typed); });
    return found != upkeep.tasks.end() ? found->name : typed.toStdString();
}

Result<> saveTask(const Gate& gate, Task task, const QString& tail, const std::vector<LastDone>& lastDone)
{
    return gate.edit({"save-task", QString::fromStdString(task.name).simplified()}, [&](FleetWriter& writer) {
        if (task.id == 0) {
            settleNewTask(writer, task, tail);
        } else {
            const Task& old = stored(writer.facts().tasks, task.id);
            std::tie(task.name, task.typeId, task.aircraft) = std::tie(old.name, old.typeId, old.aircraft);
        }
        writer.setFact(writer.facts().saving(task));
        for (const LastDone& done : lastDone) {
            signOff(writer, task, done);
        }
    });
}

Result<> removeTask(const Gate& gate, const Task& task)
{
    return gate.edit({"remove-task", QString::fromStdString(task.name)}, [&](FleetWriter& writer) {
        writer.setFact(writer.facts().removing(stored(writer.facts().tasks, task.id)));
    });
}

Result<int> saveHangarTime(const Gate& gate, const QString& tail, HangarTime time)
{
    int refused = 0;
    const Result<> done = gate.edit({"save-hangar-time", tail}, [&](FleetWriter& writer) {
        const AircraftRow row = writer.findAircraft(tail);
        time.aircraft = row.id;
        time.id = time.id == 0 ? writer.newId() : stored(writer.facts().hangar, time.id).id;
        writer.setFact(writer.facts().saving(time));
        refused = writer.summaries({row}).front().status.refusedPlans;
    });
    return done ? Result(refused) : done.problem();
}

Result<> removeHangarTime(const Gate& gate, const QString& tail, const HangarTime& time)
{
    return gate.edit({"remove-hangar-time", tail}, [&](FleetWriter& writer) {
        writer.setFact(writer.facts().removing(stored(writer.facts().hangar, time.id)));
    });
}

Result<Attachment> attachmentFrom(const QString& path)
{
    return attempt([&] {
        // Every backup carries it.
        constexpr qint64 mostBytes = 20 << 20;
        const QByteArray contents = readWholeFile(path, mostBytes);
        if (contents.isEmpty()) {
            failInFile(path, Message::tr("The file is empty."));
        }
        return Attachment{QFileInfo(path).fileName().toStdString(), digestOf(contents).toStdString(),
                          std::make_shared<const std::string>(contents.toStdString())};
    });
}

Result<> saveAttachment(Fleet& fleet, const Attachment& attachment, const QString& path)
{
    return fleet.read([&](FleetReader& reader) {
        writeWholeFile(path, attachment.contents
                                 ? QByteArray::fromStdString(*attachment.contents)
                                 : reader.store().attachment(QString::fromStdString(attachment.digest)));
    });
}

} // namespace sparwatch

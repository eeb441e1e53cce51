#include "app/panels/topic_form.h"

#include "app/panels/panels.h"
#include "app/panels/unit_question.h"
#include "app/topics/topic.h"
#include "core/topics/bending/bending.h"

namespace gyradius {
namespace {

void changeForceUnit(TopicForm& form, ForceUnit unit) {
    const ForceUnit old = form.document().forceUnit;
    if (unit == old) return;
    const std::optional<bool> converts =
        askToConvert(&form, Tr::tr("Convert the loads, so that the stresses stay, or keep the numbers?"),
                     qs(nameOf(old)), qs(nameOf(unit)), newtonsIn(old) / newtonsIn(unit));
    if (!converts) form.refresh();
    else
        form.change(Tr::tr("Change: %1").arg(Tr::tr("Force unit")), [&](Document& document) {
            if (*converts) convertForceUnit(document, unit);
            document.forceUnit = unit;
        });
}

}  // namespace

TopicForm::TopicForm(Editor& editor) : Form(editor), editor_(editor) {
    follow(this, editor, [this] { list(); });
}

void TopicForm::change(const QString& label, const Change& edit) const {
    editor_.perform(label, [&](Document& edited, const Layout& /*layout*/) { edit(edited); });
}

void TopicForm::addTitle(const QString& name, const Change& remove) {
    addHeading(name, [this, name, remove] { change(Tr::tr("Remove: %1").arg(name), remove); });
}

void TopicForm::addForceUnit() {
    QStringList units;
    for (const ForceUnit unit : allForceUnits) units += qs(nameOf(unit));
    addChoice(
        Tr::tr("Force unit"), units, [this] { return static_cast<int>(document().forceUnit); },
        [this](int index) { changeForceUnit(*this, allForceUnits[index]); });
}

void TopicForm::list() {
    QStringList signature{length(), letter('x'), qs(nameOf(document().forceUnit))};
    for (const TopicUi* topic : topicUis()) {
        for (const std::size_t number : topic->formState(document())) signature += QString::number(number);
        signature += ";";
    }
    rebuild(signature.join(' '), [this] {
        for (const TopicUi* topic : topicUis()) {
            if (topic->formState(document()).empty()) continue;
            topic->addFields(*this);
            std::vector<Slider> sliders;
            topic->addSliders(sliders, editor_);
            for (const Slider& slider : sliders) addSlider(slider);
        }
    });
}

QWidget* topicsPanel(Editor& editor) {
    return scrolling(new TopicForm(editor));
}

}  // namespace gyradius

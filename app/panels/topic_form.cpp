#include "app/panels/topic_form.h"

#include "app/panels/panels.h"
#include "app/topic_ui/topic_ui.h"

namespace gyradius {

TopicForm::TopicForm(Editor& editor) : Form(editor), editor_(editor) {
    follow(this, editor, [this] { list(); });
}

void TopicForm::change(const QString& label, const Change& edit) const {
    editor_.perform(label, [&](Document& edited, const Layout& /*layout*/) { edit(edited); });
}

void TopicForm::addTitle(const QString& name, const Change& remove) {
    addHeading(name, [this, name, remove] { change(Tr::tr("Remove: %1").arg(name), remove); });
}

void TopicForm::list() {
    QStringList signature{letter('x')};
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

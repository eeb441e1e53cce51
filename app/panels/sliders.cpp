#include "app/panels/sliders.h"

#include "app/panels/form.h"
#include "app/topic_ui/topic_ui.h"
#include "core/edits/settle.h"
#include "core/support/number_text.h"

#include "core/results/question.h"
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace gyradius {

std::pair<QSlider*, std::function<void()>> widgetOf(const Slider& slider, Editor& editor) {
    auto* widget = new QSlider(Qt::Horizontal);
    widget->setRange(slider.low, slider.high);
    widget->setAccessibleName(slider.name);
    const QString label = Tr::tr("Change: %1").arg(slider.name);
    QObject::connect(widget, &QSlider::valueChanged, widget, [&editor, widget, set = slider.set, label](int position) {
        editor.preview([&](Document& document, const Layout& /*layout*/) { set(document, position); });
        if (!widget->isSliderDown()) editor.commit(label);
    });
    QObject::connect(widget, &QSlider::sliderReleased, widget, [&editor, label] { editor.commit(label); });
    return {widget, [widget, current = slider.current] {
                const QSignalBlocker blocker(widget);
                if (!widget->isSliderDown()) widget->setValue(current());
            }};
}

Travel::Travel(double value)
    : step(std::copysign(roundStep(value == 0 ? 0.1 : std::abs(value) / 100), value < 0 ? -1.0 : 1.0)),
      steps(std::max(100, static_cast<int>(2 * value / step))) {}

Slider parameterSlider(const Editor& editor, std::size_t index, const Travel& travel) {
    const std::string name = editor.document().parameters[index].name;
    const auto current = [&editor, name, travel] {
        const auto& names = editor.results().layout.scope.names;
        return static_cast<int>(
            std::clamp(std::round(names.contains(name) ? names.at(name) / travel.step : 0), 0.0, 1e6));
    };
    return {qs(name), 0, travel.steps, current, [name, travel](Document& document, int position) {
                setParameter(document, name, tidy(position * travel.step));
            }};
}

QWidget* sliderRow(Editor& editor) {
    constexpr std::size_t most = 6;
    std::vector<Slider> sliders;
    for (const TopicUi* topic : topicUis()) {
        if (!topic->formState(editor.document()).empty()) topic->addSliders(sliders, editor);
    }
    const std::vector<Parameter>& parameters = editor.document().parameters;
    for (std::size_t i = 0; i < parameters.size() && sliders.size() < most; ++i) {
        // The slider of a sizing's unknown would give the answer away.
        const bool unknown =
            std::ranges::count(editor.document().questions.get<Sizing>().varied, parameters[i].name) > 0;
        if (parameters[i].value.formula() == nullptr && !unknown)
            sliders.push_back(parameterSlider(editor, i, Travel(parameters[i].value.number())));
    }
    if (sliders.empty()) return nullptr;
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(16, 4, 16, 4);
    for (const Slider& slider : sliders) {
        QLabel* label = plainLabel();
        label->setWordWrap(false);
        label->setStyleSheet(QString("font-size: %1px").arg(qRound(13 * editor.viewing().textScale)));
        const auto [widget, refresh] = widgetOf(slider, editor);
        widget->setFocusPolicy(Qt::NoFocus);
        const auto follow = [&editor, label, name = slider.name, move = refresh] {
            const auto& names = editor.results().layout.scope.names;
            const auto value = names.find(name.toStdString());
            label->setText(value == names.end() ? name : name + " = " + formatLength(value->second));
            label->setMinimumWidth(std::max(label->minimumWidth(), label->sizeHint().width()));
            move();
        };
        follow();
        QObject::connect(&editor, &Editor::changed, row, follow);
        layout->addWidget(label);
        layout->addWidget(widget, 1);
        layout->addSpacing(20);
    }
    return row;
}

}  // namespace gyradius

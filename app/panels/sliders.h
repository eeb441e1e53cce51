#pragma once

#include "app/editor/editor.h"

class QSlider;
class QWidget;

namespace gyradius {

struct Slider {
    QString name;
    int low = 0;
    int high = 100;
    std::function<int()> current{};
    std::function<void(Document&, int)> set{};
};

/// It shows each step as a draft, and a whole drag is one undo step. Its refresher follows the document.
std::pair<QSlider*, std::function<void()>> widgetOf(const Slider& slider, Editor& editor);

/// A slider runs from zero to about twice the value, in round steps.
struct Travel {
    double step = 1;
    int steps = 100;

    explicit Travel(double value);
    bool holds(double value) const { return value / step >= 0 && value / step < steps; }
};

/// For a parameter that is a plain number.
Slider parameterSlider(const Editor& editor, std::size_t index, const Travel& travel);

/// The sliders of the parameters and the topics in a row, for a lecture. Null if there are none.
QWidget* sliderRow(Editor& editor);

}  // namespace gyradius

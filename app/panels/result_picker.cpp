#include "app/panels/result_picker.h"

#include "app/drawing/math_box.h"

#include <QAbstractItemView>

namespace gyradius {
namespace {

/// A symbol without its typesetting, for a list that can show only text.
QString plainSymbol(const QString& markup, const Display& display) {
    const MathBox box = typeset(markup, {15, display});
    QString text;
    for (const MathBox::Run& run : box.runs) text += run.text;
    return box.strokes.empty() ? text : text + QChar(0x0304);
}

}  // namespace

ResultPicker::ResultPicker() {
    setAccessibleName(Tr::tr("Result"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(24);
}

void ResultPicker::offer(std::vector<ShownResult> results, const Display& display) {
    const QString key = currentData().isValid() ? currentData().toString() : "centroidal.ix";
    results_ = std::move(results);
    const QSignalBlocker blocker(this);
    clear();
    for (const ShownResult& result : results_)
        addItem(plainSymbol(result.symbol, display) + "  –  " +
                    (result.group == Tr::tr("Section") ? result.name : result.group),
                qs(result.key));
    setCurrentIndex(std::max(0, findData(key)));
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
}

const ShownResult* ResultPicker::chosen() const {
    return currentIndex() < 0 ? nullptr : &results_[currentIndex()];
}

}  // namespace gyradius

#include "app/panels/result_picker.h"

#include "app/text/plain_math.h"

#include <QAbstractItemView>

namespace gyradius {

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
        addItem(plainMath(result.symbol, display).remove('_') + "  –  " +
                    (result.standsAlone() ? result.name : result.group),
                qs(result.key));
    setCurrentIndex(std::max(0, findData(key)));
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
}

bool ResultPicker::chooseFirst(Units units) {
    const auto found = std::ranges::find_if(
        results_, [&](const ShownResult& result) { return result.isListed && result.declared->units == units; });
    if (found != results_.end()) setCurrentIndex(static_cast<int>(found - results_.begin()));
    return found != results_.end();
}

const ShownResult* ResultPicker::chosen() const {
    return currentIndex() < 0 ? nullptr : &results_[currentIndex()];
}

}  // namespace gyradius

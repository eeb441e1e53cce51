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

const ShownResult* ResultPicker::chosen() const {
    return currentIndex() < 0 ? nullptr : &results_[currentIndex()];
}

}  // namespace gyradius

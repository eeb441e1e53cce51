#include "app/panels/result_picker.h"

#include "app/drawing/math/math_box.h"
#include "app/drawing/style/theme.h"
#include "app/text/plain_math.h"

#include <QAbstractItemView>
#include <QPainter>

namespace gyradius {
namespace {

constexpr QSize symbolRoom(52, 20);

QIcon symbolIcon(const QString& symbol, const Display& display, double density) {
    QPixmap picture(symbolRoom * density);
    picture.setDevicePixelRatio(density);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const MathBox box = typeset(symbol, {15, display, Unit::Millimetre});
    painter.translate(1, 14);
    painter.scale(std::min(1.0, (symbolRoom.width() - 2) / box.width), 1);
    box.paint(painter, {}, currentTheme().ink);
    painter.end();
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

}  // namespace

ResultPicker::ResultPicker() {
    setAccessibleName(Tr::tr("Result"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(16);
    setIconSize(symbolRoom);
    setStyleSheet("combobox-popup: 0");  // Otherwise the list is as high as the screen.
}

void ResultPicker::offer(std::vector<ShownResult> results, const Display& display) {
    const QString key = currentData().isValid() ? currentData().toString() : "centroidal.ix";
    results_ = std::move(results);
    const QSignalBlocker blocker(this);
    clear();
    for (const ShownResult& result : results_) {
        addItem(symbolIcon(result.symbol, display, devicePixelRatioF()), result.fullName(), qs(result.key));
        setItemData(count() - 1, plainMath(result.symbol, display).remove('_') + ", " + result.fullName(),
                    Qt::AccessibleTextRole);
    }
    setCurrentIndex(std::max(0, findData(key)));
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
}

void ResultPicker::choose(const std::string& key) {
    if (const int index = findData(qs(key)); index >= 0) setCurrentIndex(index);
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

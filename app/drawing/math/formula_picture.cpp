#include "app/drawing/math/formula_picture.h"

#include "app/drawing/math/math_box.h"
#include "app/drawing/style/theme.h"
#include "core/formula/unit_placing.h"
#include "core/working/typesetting/math_text.h"

#include <QPainter>

namespace gyradius {

QPixmap formulaPicture(const QString& typed, const Scope& scope, const Wanted& wanted, double pixelRatio) {
    MathBox box;
    try {
        const Formula formula = withUnitsPlaced({withDecimalPoints(typed.toStdString()), scope, {"x", "y"}}, scope,
                                                wanted ? std::optional(wanted->dimension()) : std::nullopt);
        if (formula.nodes().size() <= (formula.isEquation() ? 3U : 2U) && formula.nodes().back().op != Op::Sqrt)
            return {};
        box = typeset(qs(math::typeset(formula)), {17}, 300);
    } catch (const Refusal&) {
        return {};
    }
    QPixmap picture(QSizeF(std::min(box.width, 400.0) + 6, std::min(box.height(), 200.0) + 6).toSize() * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    box.paint(painter, {3, box.ascent + 3}, currentTheme().ink);
    return picture;
}

}  // namespace gyradius

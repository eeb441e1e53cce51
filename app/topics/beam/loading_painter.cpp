#include "app/topics/beam/figure.h"

#include "app/drawing/paint/marks.h"
#include "core/formula/reading.h"
#include "core/results/question.h"
#include "core/support/number_text.h"
#include "core/topics/beam/statics.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::beam {
namespace {

/// With more, the labels would only hide each other.
constexpr std::size_t mostLabelledLoads = 24;

/// Whether the figure gives its formula and not its number. A problem must not give away what a sizing finds.
bool showsLetters(const Value& value, const Scene& scene) {
    if (value.formula() == nullptr || value.formula()->names().empty()) return false;
    const auto isUsed = [&](const std::string& name) { return value.uses(name); };
    return scene.display.inLetters ||
           (!scene.overlays.answers && std::ranges::any_of(scene.document.questions.get<Sizing>().varied, isUsed));
}

class LoadingPainter {
public:
    LoadingPainter(Pen& pen, const QRectF& band, const Scene& scene, const Contents& contents, Drawn& drawn)
        : pen_(pen), theme_(pen.theme()), em_(pen.em()), band_(band), scene_(scene), contents_(contents), drawn_(drawn),
          ruler_(drawn.ruler), beam_(scene.document.questions.get<Beam>()), span_(scene.results.answers.get<Span>()),
          underside_(band.bottom() - 4.9 * em_), top_(underside_ - 0.45 * em_), ceiling_(band.top() + 1.5 * em_) {}

    void paint() {
        paintDimensions();
        paintDistributedLoads();
        const QRectF bar(QPointF(ruler_(0), top_), QPointF(ruler_(span_.length), underside_));
        pen_.painter().setPen(pen_.stroke(theme_.ink, 1.2));
        pen_.painter().setBrush(theme_.material);
        pen_.painter().drawRect(bar);
        pen_.painter().setBrush(Qt::NoBrush);
        pen_.reserve(bar);
        for (std::size_t i = 0; i < span_.supports.size(); ++i) paintSupport(i);
        for (std::size_t i = 0; i < span_.loads.size(); ++i) {
            if (span_.loads[i].kind == Load::Kind::Force) paintForce(i);
            if (span_.loads[i].kind == Load::Kind::Couple) paintCouple(i);
        }
        paintLetters();
        for (const Caption& caption : captions_) {
            const QRectF wanted = pen_.rectOf(caption.box, caption.at + caption.heading * 0.85 * em_);
            if (caption.heading.x() == 0 && pen_.isFree(wanted) && pen_.room().contains(wanted))
                drawn_.handles.insert(drawn_.handles.begin(),
                                      {caption.item, pen_.write(caption.box, wanted.center(), caption.colour)});
            else pen_.label(caption.box, caption.at, caption.heading, caption.colour);
        }
    }

private:
    /// They are placed last, when all that they must keep off has been drawn.
    struct Caption {
        MathBox box;
        QPointF at;
        QPointF heading;
        QColor colour;
        Item item;
    };

    QColor colourOf(Item item, const QColor& usual) const {
        const std::optional<Item>& lit = contents_.lit;
        const bool same =
            lit && lit->index == item.index && (lit->kind == item.kind || (lit->isOfLoad() && item.isOfLoad()));
        return same ? theme_.selection : usual;
    }

    /// As it was given. The arrow shows its sign.
    MathBox givenText(const Value& value, Units units) const {
        const Scope& scope = scene_.results.layout.scope;
        if (showsLetters(value, scene_) && value.in(scope, units) > 0)
            return pen_.math(qs(math::typeset(*value.formula())));
        const units::Amount amount = typedAmount(value, scope, units, scene_.results.course);
        return pen_.text(withUnit(formatLength(std::abs(amount.value)), unitText(amount.unit.name)));
    }

    void caption(std::size_t load, MathBox box, QPointF at, Item::Kind kind = Item::Kind::Load) {
        const Item item{kind, load};
        if (span_.loads.size() <= mostLabelledLoads)
            captions_.push_back({std::move(box), at, {0, -1}, colourOf(item, theme_.topic), item});
    }

    void paintSupport(std::size_t index) {
        const PlacedSupport& support = span_.supports[index];
        const Item item{Item::Kind::Support, index};
        const QPen stroke = pen_.stroke(colourOf(item, theme_.ink), 1.2);
        const double x = ruler_(support.at);
        QRectF rect(x - 0.9 * em_, underside_, 1.8 * em_, 1.35 * em_);
        const auto paintGround = [&](QPointF from, QPointF along, QPointF hatch) {
            constexpr int strokes = 5;
            pen_.line(from, from + along, stroke);
            for (int i = 0; i < strokes; ++i) {
                const QPointF start = from + along * (i + 0.7) / strokes;
                pen_.line(start, start + hatch * em_, pen_.stroke(stroke.color(), 0.8));
            }
        };
        if (support.kind == Support::Kind::Fixed) {
            const double outward = support.at > span_.length / 2 ? 1 : -1;
            rect = {x - 0.5 * em_, top_ - em_, em_, 2.45 * em_};
            paintGround({x, rect.top()}, {0, rect.height()}, {0.45 * outward, 0.35});
        } else {
            const double ground = underside_ + em_;
            pen_.painter().setPen(stroke);
            pen_.painter().setBrush(theme_.paper);
            if (support.kind == Support::Kind::Roller)
                pen_.painter().drawEllipse(QPointF(x, underside_ + em_ / 2), em_ / 2, em_ / 2);
            else
                pen_.painter().drawPolygon(
                    QPolygonF({{x, underside_}, {x - 0.6 * em_, ground}, {x + 0.6 * em_, ground}}));
            pen_.painter().setBrush(Qt::NoBrush);
            paintGround({rect.left(), ground}, {rect.width(), 0}, {-0.3, 0.35});
        }
        pen_.reserve(rect);
        drawn_.handles.push_back({item, rect});
        if (contents_.reactions || contents_.freeBody) paintReaction(index, {x, rect.bottom()});
    }

    /// With its value, it points as it acts. On a free body it points as it is counted.
    void paintReaction(std::size_t index, QPointF foot) {
        const Reaction& reaction = scene_.results.answers.get<Statics>().reactions[index];
        const QString letter = index == 0 ? "_{\\mathrm{A}}" : "_{\\mathrm{B}}";
        const QPointF head = foot + QPointF(0, 0.1 * em_);
        const QPointF tail = foot + QPointF(0, 1.6 * em_);
        if (reaction.force < 0 && !contents_.freeBody) pen_.arrow(head, tail, theme_.datum, 1.6);
        else if (reaction.force > 0 || contents_.freeBody) pen_.arrow(tail, head, theme_.datum, 1.6);
        pen_.reserve({head - QPointF(0.2 * em_, 0), tail + QPointF(0.2 * em_, 0)});
        const double other = span_.supports.size() == 2 ? span_.supports[1 - index].at : span_.length / 2;
        // Between the supports, unless those stand too close for two labels.
        const bool roomy = std::abs(ruler_(other) - foot.x()) > 12 * em_ || span_.supports.size() == 1;
        const double side = (other >= span_.supports[index].at) == roomy ? 1 : -1;
        MathBox box = contents_.freeBody ? pen_.math("R" + letter)
                                         : pen_.text(resultText(std::abs(reaction.force), forceUnits, scene_));
        if (span_.supports[index].kind == Support::Kind::Fixed) {
            const bool clockwise = reaction.couple < 0 && !contents_.freeBody;
            const double middle = side > 0 ? 180 : 0;
            paintTurn(pen_, {foot.x(), (top_ + underside_) / 2}, 1.45 * em_, middle + (clockwise ? 65 : -65),
                      clockwise ? -130 : 130, theme_.datum);
            box.append(pen_.text(",  "));
            box.append(contents_.freeBody ? pen_.math("M_{R,\\mathrm{A}}")
                                          : pen_.text(resultText(std::abs(reaction.couple), momentUnits, scene_)));
        }
        captions_.insert(captions_.begin(),
                         {box, foot + QPointF(0, em_), {side, 0}, theme_.datum, {Item::Kind::Support, index}});
    }

    /// From the ceiling down to the beam, or up from it.
    void paintArrow(double x, double force, const QColor& colour) {
        const QPointF high(x, ceiling_);
        const QPointF low(x, top_);
        pen_.arrow(force < 0 ? low : high, force < 0 ? high : low, colour, 2);
        if (span_.loads.size() <= mostLabelledLoads)
            pen_.reserve({high - QPointF(0.15 * em_, 0), low + QPointF(0.15 * em_, 0)});
    }

    void paintForce(std::size_t index) {
        const Item item{Item::Kind::Load, index};
        const double x = ruler_(span_.loads[index].from);
        paintArrow(x, span_.loads[index].force, colourOf(item, theme_.topic));
        drawn_.handles.push_back({item, {QPointF(x - 0.5 * em_, ceiling_), QPointF(x + 0.5 * em_, top_)}});
        caption(index, givenText(beam_.loads[index].size, forceUnits), {x, ceiling_});
    }

    void paintCouple(std::size_t index) {
        const Item item{Item::Kind::Load, index};
        const QPointF centre(ruler_(span_.loads[index].from), (top_ + underside_) / 2);
        const double radius = 1.15 * em_;
        const bool clockwise = span_.loads[index].turn > 0;
        const double from = clockwise ? 205 : -25;
        const double sweep = clockwise ? -195 : 195;
        // A rim of paper sets it off from a distributed load.
        pen_.arc(centre, radius, from, sweep, pen_.stroke(theme_.paper, 6));
        pen_.arc(centre, radius, from, 0.9 * sweep, pen_.stroke(colourOf(item, theme_.topic), 2));
        paintTurn(pen_, centre, radius, from, sweep, colourOf(item, theme_.topic));
        pen_.dot(centre, colourOf(item, theme_.topic), true, 0.14);
        drawn_.handles.push_back({item, {centre - QPointF(radius, radius), QSizeF(2 * radius, 1.6 * radius)}});
        caption(index, givenText(beam_.loads[index].size, momentUnits), centre - QPointF(0, radius));
    }

    /// Loads that overlap stand one above another.
    void paintDistributedLoads() {
        constexpr std::size_t mostTiers = 4;
        std::vector<std::size_t> order;
        for (std::size_t i = 0; i < span_.loads.size(); ++i) {
            if (span_.loads[i].kind == Load::Kind::Distributed) order.push_back(i);
        }
        std::vector<std::vector<std::size_t>> tiers;
        double largest = 0;
        for (const std::size_t index : order) {
            const PlacedLoad& load = span_.loads[index];
            const auto overlaps = [&](std::size_t other) {
                return span_.loads[other].from < load.to && load.from < span_.loads[other].to;
            };
            auto tier =
                std::ranges::find_if(tiers, [&](const auto& each) { return std::ranges::none_of(each, overlaps); });
            if (tier == tiers.end()) tier = tiers.size() < mostTiers ? tiers.emplace(tier) : tier - 1;
            tier->push_back(index);
            for (const Point p : profileOf(load)) largest = std::max(largest, std::abs(p.y));
        }
        const bool forces = std::ranges::count(span_.loads, Load::Kind::Force, &PlacedLoad::kind) > 0;
        const double room = top_ - ceiling_ - ((forces || contents_.freeBody) && tiers.size() == 1 ? 1.3 * em_ : 0);
        for (std::size_t tier = 0; tier < tiers.size(); ++tier) {
            const double pitch = room / static_cast<double>(tiers.size());
            for (const std::size_t index : tiers[tier])
                paintDistributed(index, top_ - pitch * static_cast<double>(tier), pitch - 0.1 * em_, largest);
        }
        for (std::size_t i = 0; contents_.freeBody && i < order.size(); ++i) {
            const PlacedLoad& load = span_.loads[order[i]];
            const double at = load.centroid().value_or(-1);
            if (load.force == 0 && load.turn != 0) {
                const QPointF centre(ruler_((load.from + load.to) / 2), (top_ + underside_) / 2);
                paintTurn(pen_, centre, 1.6 * em_, -20, 200, theme_.centroid);
                captions_.push_back({pen_.math(QString("M_{R,%1}").arg(i + 1)),
                                     centre - QPointF(0, 1.6 * em_),
                                     {0, -1},
                                     theme_.centroid,
                                     {Item::Kind::Load, order[i]}});
            }
            if (at < 0 || at > span_.length) continue;
            paintArrow(ruler_(at), load.force, theme_.centroid);
            captions_.push_back({pen_.math(qs(symbolOf("beam.resultants." + std::to_string(i) + ".force",
                                                       {.european = scene_.display.european}))),
                                 {ruler_(at), ceiling_},
                                 {0, -1},
                                 theme_.centroid,
                                 {Item::Kind::Load, order[i]}});
        }
    }

    /// Its intensity at places close enough to paint.
    std::vector<Point> profileOf(const PlacedLoad& load) const {
        const bool straight = load.pieces.size() == 1 && load.pieces[0].intensity.coefficients.size() <= 2;
        const int steps = straight ? 1 : 2 + static_cast<int>(std::abs(load.to - load.from) * ruler_.scale / 4);
        std::vector<Point> points;
        for (int k = 0; k <= steps; ++k) {
            const double place = load.from + (load.to - load.from) * k / steps;
            points.push_back({place, load.intensityAt(place)});
        }
        return points;
    }

    void paintDistributed(std::size_t index, double base, double height, double largest) {
        const PlacedLoad& load = span_.loads[index];
        const QColor colour = contents_.freeBody ? theme_.faint : colourOf({Item::Kind::Load, index}, theme_.topic);
        const std::vector<Point> profile = profileOf(load);
        double own = 0;
        for (const Point p : profile) own = std::max(own, std::abs(p.y));
        // A small load beside a large one is drawn larger than it is, so that it can be seen and held.
        const double scale = own > 0 ? height * std::max(own / largest, 0.45) / own : 0;
        const auto at = [&](double place) {
            return QPointF(ruler_(place), base - std::abs(load.intensityAt(place)) * scale);
        };
        QPolygonF outline{QPointF(ruler_(load.from), base)};
        for (std::size_t k = 0; k < profile.size(); ++k) {
            if (const Point p = profile[k]; k > 0 && p.y * profile[k - 1].y < 0)
                outline << QPointF(ruler_(p.x + (profile[k - 1].x - p.x) * p.y / (p.y - profile[k - 1].y)), base);
            outline << at(profile[k].x);
        }
        outline << QPointF(ruler_(load.to), base);
        pen_.painter().setPen(pen_.stroke(colour, 1.1, contents_.freeBody ? Pen::Line::Dashed : Pen::Line::Solid));
        pen_.painter().setBrush(withAlpha(colour, 26));
        pen_.painter().drawPolygon(outline);
        pen_.painter().setBrush(Qt::NoBrush);
        if (contents_.freeBody) return;

        const QRectF rect(QPointF(ruler_(load.from), base - std::max(own * scale, 0.6 * em_)),
                          QPointF(ruler_(load.to), base));
        const int gaps = std::max(1, qRound(rect.width() / (2 * em_)));
        for (int k = 0; k <= gaps && span_.loads.size() <= mostLabelledLoads; ++k) {
            const double place = load.from + (load.to - load.from) * k / gaps;
            const QPointF high = at(place);
            const QPointF low(high.x(), base);
            const bool upward = load.intensityAt(place) < 0;
            const bool underForce = std::ranges::any_of(span_.loads, [&](const PlacedLoad& other) {
                return other.kind != Load::Kind::Distributed &&
                       std::abs(ruler_(other.from) - high.x()) < (other.kind == Load::Kind::Force ? 0.7 : 1.5) * em_;
            });
            if (base - high.y() > 0.75 * em_ && !underForce)
                pen_.arrow(upward ? low : high, upward ? high : low, colour, 1);
        }
        drawn_.handles.push_back({{Item::Kind::Load, index}, rect.normalized()});
        for (const auto& [kind, x] :
             {std::pair(Item::Kind::LoadStart, rect.left()), {Item::Kind::LoadEnd, rect.right()}}) {
            drawn_.handles.push_back({{kind, index}, {x - 0.5 * em_, rect.top(), em_, rect.height()}});
            if (contents_.lit == Item{kind, index}) pen_.line({x, rect.top()}, {x, base}, pen_.stroke(colour, 3.5));
        }
        captionDistributed(index, at);
    }

    void captionDistributed(std::size_t index, const std::function<QPointF(double)>& at) {
        const Load& given = beam_.loads[index];
        const PlacedLoad& load = span_.loads[index];
        if (given.endSize && *given.endSize != given.size) {
            if (load.intensityAt(load.from) != 0)
                caption(index, givenText(given.size, intensityUnits), at(load.from), Item::Kind::LoadStart);
            if (load.intensityAt(load.to) != 0)
                caption(index, givenText(*given.endSize, intensityUnits), at(load.to), Item::Kind::LoadEnd);
            return;
        }
        // Over the longest stretch of it that nothing else stands on.
        Point longest{load.from, load.from};
        for (std::size_t i = span_.pointAt(load.from); i + 1 < span_.points.size() && span_.points[i] < load.to; ++i) {
            if (span_.points[i + 1] - span_.points[i] > longest.y - longest.x)
                longest = {span_.points[i], span_.points[i + 1]};
        }
        const auto isDistributed = [](const Load& each) { return each.kind == Load::Kind::Distributed; };
        const QString number = std::ranges::count_if(beam_.loads, isDistributed) == 1
                                   ? QString()
                                   : QString("_{%1}").arg(std::count_if(beam_.loads.data(), &given + 1, isDistributed));
        caption(index,
                given.isFormula() ? pen_.math("w" + number + "\\left(\\name{x}\\right)")
                                  : givenText(given.size, intensityUnits),
                at((longest.x + longest.y) / 2));
    }

    void paintLetters() {
        if (span_.points.size() > mostLabelledLoads) return;
        const std::vector<std::string> letters = span_.letters();
        for (std::size_t i = 0; i < letters.size(); ++i) {
            const double x = ruler_(span_.points[i]);
            const MathBox box = pen_.math("\\mathrm{" + qs(letters[i]) + "}");
            const double outward = span_.points[i] < span_.length / 2 ? -1 : 1;
            for (const double shift : {0.0, 1.55 * outward, -1.55 * outward}) {
                const QPointF centre(x + shift * em_, underside_ + 0.9 * em_);
                if (!pen_.isFree(pen_.rectOf(box, centre))) continue;
                pen_.write(box, centre, theme_.ink);
                break;
            }
        }
    }

    /// In the parameters, if they set either end and letters are on.
    MathBox distanceText(std::size_t point) const {
        const Scope& scope = scene_.results.layout.scope;
        bool lettered = false;
        const auto formulaAt = [&](std::size_t index) {
            const Value& value = valueOfPoint(beam_, span_, index);
            lettered |= showsLetters(value, scene_);
            if (!showsLetters(value, scene_)) return Expr(span_.points[index]);
            return Expr::of(Reading::of(*value.formula(), scope, {}, units::length).formula, scope,
                            [](std::string_view name) { return Expr::variable(math::name(name), 1); });
        };
        const Expr distance = collected(formulaAt(point + 1) - formulaAt(point));
        if (lettered) return pen_.math(qs(math::typeset(distance, Graph{})));
        return pen_.text(placeText(tidy(span_.points[point + 1] - span_.points[point], span_.length), scene_));
    }

    void paintDimensions() {
        const double y = band_.bottom() - 0.85 * em_;
        const QPen stroke = pen_.stroke(theme_.dimension, 0.8);
        pen_.line({ruler_(0), y}, {ruler_(span_.length), y}, stroke);
        const bool crowded = span_.points.size() > mostLabelledLoads;
        for (const double point : crowded ? std::vector{0.0, span_.length} : span_.points) {
            const QPointF at(ruler_(point), y);
            pen_.line(at - QPointF(0, 0.55 * em_), at + QPointF(0, 0.55 * em_), stroke);
            pen_.line(at + QPointF(-0.25, 0.25) * em_, at + QPointF(0.25, -0.25) * em_,
                      pen_.stroke(theme_.dimension, 1.3));
        }
        if (crowded)
            pen_.write(pen_.text(placeText(span_.length, scene_)), {ruler_(span_.length / 2), y}, theme_.dimension);
        for (std::size_t i = 0; !crowded && i + 1 < span_.points.size(); ++i) {
            const MathBox box = distanceText(i);
            const QPointF middle(ruler_((span_.points[i] + span_.points[i + 1]) / 2), y);
            if (box.width + 0.8 * em_ < (span_.points[i + 1] - span_.points[i]) * ruler_.scale)
                pen_.write(box, middle, theme_.dimension);
            else captions_.push_back({box, middle - QPointF(0, 0.2 * em_), {1e-3, -1}, theme_.dimension, {}});
        }
    }

    Pen& pen_;
    const Theme& theme_;
    double em_;
    QRectF band_;
    const Scene& scene_;
    const Contents& contents_;
    Drawn& drawn_;
    Ruler ruler_;
    const Beam& beam_;
    const Span& span_;
    double underside_;  ///< Of the beam, like its top.
    double top_;
    double ceiling_;  ///< Where the loads' arrows start.
    std::vector<Caption> captions_;
};

}  // namespace

void paintLoading(Pen& pen, const QRectF& band, const Scene& scene, const Contents& contents, Drawn& drawn) {
    LoadingPainter(pen, band, scene, contents, drawn).paint();
}

}  // namespace gyradius::beam

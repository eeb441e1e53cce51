// A joint as a course works it: Q of the fastened parts, q = VQ/I, and then what the glue or each fastener takes.

#include "core/topics/joint/joint.h"

#include "core/topics/bending/shear.h"
#include "core/topics/bending/working.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::joint {
namespace {

using bending::withoutSign;

class JointWork {
public:
    JointWork(Worksheet& sheet, const JointShear& found)
        : sheet_(sheet), found_(found), joint_(sheet.document.questions.get<Joint>()),
          stiffness_(sheet.shared.get<bending::Stiffness>()), ratios_(stiffness_.ratiosOfParts()) {
        for (const auto& [part, piece] : piecesBySolid(sheet)) {
            if (joint_.holds(sheet.document.parts[part].id))
                pieces_.emplace_back(piece, ratios_.empty() ? 1 : ratios_.at(part));
        }
    }

    void run() {
        sheet_.heading(words::joint);
        const std::size_t parts =
            sheet_.remark({joint_.parts.size() > 1 ? words::jointParts : words::jointPart, numbersOfParts()});
        const std::size_t rule = sheet_.remark({isComposite() ? words::jointMomentTransformed : words::jointMoment});
        const std::optional<Expr> sum = firstMoment(found_.axis);
        const Expr q = sheet_.result("joint.q", sum ? std::optional(withoutSign(*sum)) : std::nullopt);
        sheet_.serve(rule, {q});
        addMomentSlips(q);
        const std::optional<Expr> flow = found_.flow ? std::optional(workFlow(q, sum)) : std::nullopt;
        const Expr width = workWidth();
        sheet_.serve(parts, {q, width});
        if (!flow) return;
        const Expr stress = sheet_.result("joint.stress", *flow / width);
        sheet_.explain(stress, {words::jointStress});
        bending::explainStressUnit(sheet_, stress);
        workFasteners(*flow);
    }

private:
    bool isComposite() const { return stiffness_.materials.size() > 1; }

    std::string numbersOfParts() const {
        constexpr std::size_t mostNamed = 8;
        std::set<std::size_t> numbers;
        for (const PartId id : joint_.parts) numbers.insert(sheet_.document.indexOf(id) + 1);
        std::string list;
        std::size_t count = 0;
        for (const std::size_t number : numbers) {
            if (++count > mostNamed) return list + ", …";
            list += (list.empty() ? "" : ", ") + std::to_string(number);
        }
        return list;
    }

    /// About the centroid, with its sign. Nothing for a section of too many parts to work by hand.
    std::optional<Expr> firstMoment(Axis axis) {
        if (pieces_.empty()) return std::nullopt;
        return workFirstMoment(sheet_, pieces_, axis, stiffness_.section.centroid[axis]);
    }

    /// Each takes the first moment of another area than the fastened parts.
    void addMomentSlips(const Expr& q) {
        if (sheet_.options.shortcuts || !q.isQuantity() || isComposite() || pieces_.empty()) return;
        const Axis axis = found_.axis;
        const Region& region = sheet_.results.region;
        const double centroid = along(areaOf(sheet_.results).localCentroid, axis);
        const auto beyond = [&](double level) {
            const Moments moments = momentsBeyond(region.overlay.boundary, axis, level);
            return moments.first(axis) + static_cast<double>(moments.area) * (level - centroid);
        };
        Box box;
        Expr aboutOrigin;
        for (const auto& [piece, ratio] : pieces_) {
            box.add(boundsOf(sheet_.elements[piece.element].worldOutline()).moved(-region.origin));
            aboutOrigin = aboutOrigin + piece.area * piece.centroid[axis];
        }
        const double innerEdge = along(along(box.centre(), axis) > centroid ? box.low : box.high, axis);
        for (const auto& [slip, value] : {std::pair<Slip, Expr>(momentAtNeutralAxis, beyond(centroid)),
                                          {momentOfStraightCut, beyond(innerEdge)},
                                          {armFromOrigin, magnitude(aboutOrigin)}}) {
            if (std::abs(value.value() - q.value()) > tolerances::sameValue * q.value())
                sheet_.slips.push_back({slip, 0, {}, {{q.id(), value}}});
        }
    }

    Expr workFlow(const Expr& q, const std::optional<Expr>& sum) {
        const auto* terms = sheet_.shared.find<bending::ShearTerms>();
        if (terms == nullptr || !sum) return sheet_.result("joint.flow", std::nullopt);
        const Axis axis = found_.axis;
        const Axis other = across(axis);
        const bool plain = terms->isPrincipal() && terms->force[other].is(0);
        const std::size_t rule = sheet_.remark({plain ? words::jointFlow : words::jointSkewFlow});
        Expr formula = withoutSign(terms->force[axis]) * q / terms->section.moments[axis == Axis::Y ? 0 : 1];
        if (!plain) {
            const auto signedMoment = [&](Axis along, const Expr& moment) {
                const std::string symbol =
                    sheet_.options.notation.firstMoment() + (along == Axis::Y ? "_{x,j}" : "_{y,j}");
                return sheet_.show({symbol, units::volume}, moment);
            };
            ExactPoint moments;
            moments[axis] = sum->value() < 0 ? signedMoment(axis, -q) : q;
            moments[other] = signedMoment(other, firstMoment(other).value_or(0));
            formula = withoutSign(terms->flowFor(moments, sheet_.productSign()));
        }
        Expr flow = sheet_.result("joint.flow", formula);
        sheet_.serve(rule, {flow});
        if (const std::size_t faces = found_.contact.faces.size(); faces > 1)
            sheet_.slips.push_back({shareOfOneFace, 0, {}, {{flow.id(), formula / static_cast<double>(faces)}}});
        return flow;
    }

    /// Nothing unless it is made of straight lines between known points.
    std::optional<Expr> lengthOf(const Face& face) const {
        Expr length;
        const Point origin = sheet_.results.region.origin;
        for (const Curve& curve : face.curves) {
            const std::optional<ExactPoint> start = sheet_.tracing.pointAt(curve.start + origin);
            const std::optional<ExactPoint> end = sheet_.tracing.pointAt(curve.end + origin);
            if (!curve.isLine() || !start || !end) return std::nullopt;
            length = length + start->runTo(*end).length();
        }
        return collected(length);
    }

    Expr workWidth() {
        constexpr std::size_t mostWorked = 24;
        const std::vector<Face>& faces = found_.contact.faces;
        std::optional<Expr> sum = faces.size() <= mostWorked ? std::optional(Expr()) : std::nullopt;
        for (const Face& face : faces) {
            const std::optional<Expr> length = sum ? lengthOf(face) : std::nullopt;
            sum = length && sum ? std::optional(collected(*sum + *length)) : std::nullopt;
        }
        Expr width = sheet_.result("joint.width", sum);
        sheet_.explain(width, {faces.size() > 1 ? words::jointFaces : words::jointFace, std::to_string(faces.size())});
        if (faces.size() > 1)
            sheet_.slips.push_back(
                {oneFaceOnly, 0, {}, {{width.id(), sheet_.graph[width].formula / static_cast<double>(faces.size())}}});
        return width;
    }

    void workFasteners(const Expr& flow) {
        if (!found_.spacing && !found_.force) return;
        const Expr rows = sheet_.state(joint_.rows, {"n_{\\mathrm{rows}}", units::none});
        if (rows.isQuantity() && rows.value() != 1) sheet_.slips.push_back({rowsOmitted, 0, {}, {{rows.id(), 1}}});
        if (found_.spacing && joint_.fastener) {
            const Expr capacity = sheet_.state(*joint_.fastener, {"F_{\\mathrm{allow}}", units::force});
            sheet_.explain(sheet_.result("joint.spacing", rows * capacity / flow), {words::jointSpacing});
        }
        if (found_.force && joint_.pitch) {
            const Expr pitch = sheet_.state(*joint_.pitch, {"s", units::length});
            sheet_.explain(sheet_.result("joint.force", flow * pitch / rows), {words::jointForce});
        }
    }

    Worksheet& sheet_;
    const JointShear& found_;
    const Joint& joint_;
    const bending::Stiffness& stiffness_;
    std::map<std::size_t, Expr> ratios_;                ///< Of each solid, if there are several materials.
    std::vector<std::pair<WorkedPiece, Expr>> pieces_;  ///< Of the fastened solids, each with its modular ratio.
};

}  // namespace

void workJoint(Worksheet& sheet) {
    if (const auto* found = sheet.results.answers.find<JointShear>()) JointWork(sheet, *found).run();
}

}  // namespace gyradius::joint

// The shear flow into any parts is the rate at which the bending force on them changes along the beam. It needs their
// first moments and no cut, so the parts may lie anywhere. Statics gives only the sum over all their faces.

#include "core/topics/joint/joint.h"

#include "core/topics/bending/shear.h"

namespace gyradius::joint {
namespace {

/// Faces whose stresses differ by less count as evenly loaded.
constexpr double evenShare = 0.01;

[[noreturn]] void refuseJoint(TopicWord word, std::vector<PartRef> parts = {}) {
    Diagnostic fault = Diagnostic::of(word);
    fault.parts = std::move(parts);
    throw Unanswerable(fault);
}

/// Those chosen that add no material, because they are holes, hidden or covered.
std::vector<PartRef> idlePartsOf(const Joint& joint, const Document& document, const Region& region,
                                 const std::vector<Outline>& outlines) {
    std::set<PartId> idle(joint.parts.begin(), joint.parts.end());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (!outlines[layer].empty()) idle.erase(document.parts[region.partOfLayer[layer]].id);
    }
    std::vector<PartRef> parts;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (idle.contains(document.parts[i].id)) parts.push_back(document.refTo(i));
    }
    return parts;
}

void requireContact(const Contact& contact, const Document& document, const Region& region,
                    const std::vector<Outline>& outlines) {
    std::set<std::size_t> held;
    for (const Face& face : contact.faces) held.insert(face.fastened);
    bool leavesSome = false;
    std::vector<PartRef> loose;
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty()) continue;
        if (!contact.isFastened[layer]) leavesSome = true;
        else if (!held.contains(contact.pieceOfLayer[layer]))
            loose.push_back(document.refTo(region.partOfLayer[layer]));
    }
    if (!leavesSome) refuseJoint(words::allChosen);
    if (!loose.empty()) refuseJoint(words::noContact, loose);
}

void warnOfOverlaps(const Contact& contact, const Document& document, Results& results) {
    const Region& region = results.region;
    for (const Overlay::Surplus& surplus : region.overlay.surplus) {
        const std::size_t part = region.partOfLayer[surplus.layer];
        if (document.parts[part].hole || contact.isFastened[surplus.layer] == contact.isFastened[surplus.beneath])
            continue;
        results.warnings.push_back(Diagnostic::of(words::overlapping));
        results.warnings.back().parts = {document.refTo(part)};
        return;
    }
}

/// The first moments of the pieces about the centroid, with each material counted by its modular ratio.
std::map<std::size_t, Point> momentsOfPieces(const Contact& contact, const Results& results,
                                             const std::vector<Outline>& outlines, Point centroid) {
    std::map<std::size_t, double> ratios;
    for (const auto& material : results.answers.get<bending::Transformed>().materials)
        ratios[material.part] = material.ratio;
    std::map<std::size_t, Point> moments;
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty()) continue;
        const Moments own = momentsOf(outlines[layer]).under(Frame::shift(-centroid));
        const double ratio = ratios.empty() ? 1 : ratios.at(results.region.partOfLayer[layer]);
        Point& sum = moments[contact.pieceOfLayer[layer]];
        sum = sum + Point{own.first(Axis::X), own.first(Axis::Y)} * ratio;
    }
    return moments;
}

/// The shear flows into the pieces, for judging how the faces share their sum.
struct Sharing {
    const Contact& contact;
    std::map<std::size_t, double> flows{};
    double noise = 0;

    /// Whether the flow passes in by one face and out by another.
    bool isOpposed() const {
        std::array<bool, 2> senses{};
        for (const Face& face : contact.faces) {
            for (const double flow : {flows.at(face.fastened), -flows.at(face.rest)}) {
                if (std::abs(flow) > noise) senses[flow > 0 ? 0 : 1] = true;
            }
        }
        return senses[0] == senses[1];
    }

    /// Statics gives the flow across a face that is the only one of a piece.
    bool isEvenByStatics() const {
        std::map<std::size_t, int> faceCounts;
        for (const Face& face : contact.faces) {
            for (const std::size_t piece : {face.fastened, face.rest}) ++faceCounts[piece];
        }
        std::vector<double> stresses;
        for (const Face& face : contact.faces) {
            if (faceCounts[face.fastened] > 1 && faceCounts[face.rest] > 1) return false;
            stresses.push_back(std::abs(flows.at(faceCounts[face.fastened] == 1 ? face.fastened : face.rest)) /
                               face.line.length);
        }
        return std::ranges::min(stresses) >= (1 - evenShare) * std::ranges::max(stresses);
    }
};

/// Whether there are two faces, each the mirror image of the other in the line of the shear force. `moment` is the
/// fastened parts', and `rate` as in Shear.
bool isEvenBySymmetry(const Contact& contact, const AreaProperties& section, Point moment, Point rate, Axis axis) {
    if (contact.faces.size() != 2) return false;
    const LineMoments& a = contact.faces[0].line;
    const LineMoments& b = contact.faces[1].line;
    const Axis aside = across(axis);
    const double slack = evenShare * distance(a.centroid(), b.centroid());
    return std::abs(a.length - b.length) <= evenShare * a.length &&
           std::abs(along(a.centroid() - b.centroid(), axis)) <= slack &&
           std::abs(along(midpoint(a.centroid(), b.centroid()) - section.localCentroid, aside)) <= slack &&
           std::abs(along(moment, aside)) <= evenShare * norm(moment) &&
           std::abs(along(rate, aside)) <= evenShare * norm(rate);
}

double positiveValue(const Value& value, const char* key, const Scope& scope, Units units) {
    const double number = forKey(key, [&] { return value.in(scope, units); });
    if (number <= 0) refuseKey(key, Code::MustBePositive);
    return number;
}

void addFasteners(JointShear& found, const Joint& joint, const Scope& scope) {
    const double rows = positiveValue(joint.rows, "joint.rows", scope, units::none);
    if (std::abs(rows - std::round(rows)) > tolerances::wholeNumber) refuseKey("joint.rows", Code::MustBeWhole);
    if (joint.fastener) {
        const double capacity = positiveValue(*joint.fastener, "joint.fastener", scope, units::force);
        if (found.flow > 0.0) found.spacing = rows * capacity / found.flow.value_or(0);
    }
    if (joint.pitch) {
        const double pitch = positiveValue(*joint.pitch, "joint.pitch", scope, units::length);
        if (found.flow) found.force = *found.flow * pitch / rows;
    }
}

}  // namespace

JointShear JointShear::of(const Joint& joint, const Document& document, Results& results) {
    const Region& region = results.region;
    const auto* transformed = results.answers.find<bending::Transformed>();
    const AreaProperties& section = transformed != nullptr ? transformed->properties : areaOf(results);
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    if (joint.parts.empty()) refuseJoint(words::noneChosen);
    if (const auto idle = idlePartsOf(joint, document, region, outlines); !idle.empty())
        refuseJoint(words::noMaterial, idle);
    JointShear found{Contact::of(joint, document, region)};
    const Contact& contact = found.contact;
    requireContact(contact, document, region, outlines);
    warnOfOverlaps(contact, document, results);
    for (const Face& face : contact.faces) found.width += face.line.length;

    const auto* shear = results.answers.find<bending::Shear>();
    const bool loaded = shear != nullptr && shear->force != Point{};
    if (loaded && shear->force.y == 0) found.axis = Axis::X;
    const Point rate = loaded ? shear->rate : unitAlong(found.axis);
    const double noise = std::max(section.noise, tolerances::roundingNoise) * section.area * section.localBounds.size();
    Sharing sharing{contact, {}, noise * norm(rate)};
    Point moment;
    for (const auto& [piece, own] : momentsOfPieces(contact, results, outlines, section.localCentroid)) {
        sharing.flows[piece] = dot(rate, own);
        if (contact.isFastened[piece]) moment = moment + own;
    }
    const auto beyondNoise = [](double value, double least) { return std::abs(value) > least ? std::abs(value) : 0; };
    found.q = beyondNoise(along(moment, found.axis), noise);
    if (shear != nullptr) found.flow = loaded ? beyondNoise(dot(rate, moment), sharing.noise) : 0;
    if (loaded && found.flow == 0.0) refuseJoint(words::cancelled);
    addFasteners(found, joint, results.layout.scope);

    if (sharing.isOpposed()) results.warnings.push_back(Diagnostic::of(words::opposed));
    else if (loaded && !sharing.isEvenByStatics() && !isEvenBySymmetry(contact, section, moment, rate, found.axis))
        results.warnings.push_back(Diagnostic::of(words::uneven));
    return found;
}

void togglePart(Document& document, const Results& results, PartId id) {
    const Region& region = results.region;
    const bool needsLoads = !document.questions.has<Joint>() && !results.answers.has<bending::Supplied>();
    if (needsLoads && !document.questions.has<bending::Loads>()) document.questions.put(bending::Loads{});
    Joint& joint = document.questions.get<Joint>();
    // Until the user says otherwise, there is a row of fasteners on each face.
    const auto faceCount = [&] {
        return static_cast<double>(std::max<std::size_t>(1, Contact::of(joint, document, region).faces.size()));
    };
    const bool followsFaces = joint.rows.is(faceCount());
    if (std::erase(joint.parts, id) == 0) joint.parts.push_back(id);
    // What shows nothing cannot be clicked again.
    for (const PartRef& idle :
         idlePartsOf(joint, document, region, region.overlay.visibleOutlines(region.partOfLayer.size())))
        std::erase(joint.parts, idle.id);
    if (followsFaces) joint.rows = faceCount();
}

}  // namespace gyradius::joint

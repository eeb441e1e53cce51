#include "app/text/questions.h"

#include "app/text/plain_math.h"
#include "app/text/result_words.h"
#include "app/topic_ui/topic_ui.h"

namespace gyradius {
namespace {

/// A name in a table leans on its group's heading, and a question has none.
QString askingFor(const ShownResult& result, const Display& display) {
    for (const std::string& word : {result.declared->key, result.declared->name}) {
        if (const QString own = resultWords(word + "!"); !own.isEmpty()) return QuestionChoice{own}.textFor(display);
    }
    const bool saysAll = result.standsAlone() || result.name.contains(result.group, Qt::CaseInsensitive) ||
                         (result.declared->name == result.declared->key && result.name.count(' ') >= 2);
    return saysAll ? result.name : result.name + " (" + result.group + ")";
}

}  // namespace

std::vector<QuestionChoice> questionChoices() {
    std::vector<QuestionChoice> choices{
        {Tr::tr("Area"), {"area"}},
        {Tr::tr("Centroid"), {"centroid"}},
        {Tr::tr("First moments about the axes"), {"qx", "qy"}},
        {Tr::tr("Moment of inertia about the %1 axis"), {"origin.ix"}},
        {Tr::tr("Moment of inertia about the %2 axis"), {"origin.iy"}},
        {Tr::tr("Product of inertia about the %1 and %2 axes"), {"origin.ixy"}},
        {Tr::tr("Polar moment about the origin"), {"origin.j"}},
        {Tr::tr("Radii of gyration about the %1 and %2 axes"), {"origin.kx", "origin.ky"}},
        {Tr::tr("Moments of inertia about the centroidal axes"), {"centroidal.ix", "centroidal.iy"}},
        {Tr::tr("Product of inertia about the centroidal axes"), {"centroidal.ixy"}},
        {Tr::tr("Polar moment about the centroid"), {"centroidal.j"}},
        {Tr::tr("Radii of gyration about the centroidal axes"), {"centroidal.kx", "centroidal.ky"}},
        {Tr::tr("Principal moments and axes"), {"principal.i1", "principal.i2", "principal.angle"}},
        {Tr::tr("Centre and radius of the Mohr circle"), {"mohr"}},
        {Tr::tr("Perimeter"), {"perimeter"}}};
    for (const TopicUi* topic : topicUis()) topic->addQuestions(choices);
    return choices;
}

QString QuestionChoice::textFor(const Display& display) const {
    return QString(text).replace("%1", display.letter('x')).replace("%2", display.letter('y'));
}

QString AskedItem::line(const Display& display) const {
    return plainMath(symbols, display).remove('_').simplified() + " (" + text + ")";
}

std::vector<AskedItem> askedItems(const std::vector<std::string>& keys, const Results& results,
                                  const Display& display) {
    const std::vector<Row> rows = rowsOf(results);
    std::vector<std::string> left = keys;
    std::vector<AskedItem> items;
    for (const QuestionChoice& choice : questionChoices()) {
        const std::vector<std::string> own = resultsNamed(choice.keys, rows);
        if (own.empty() ||
            !std::ranges::all_of(own, [&](const std::string& key) { return std::ranges::count(left, key) > 0; }))
            continue;
        QStringList symbols;
        for (const std::string& key : own) {
            symbols += qs(symbolOf(key, notationOf(display)));
            std::erase(left, key);
        }
        items.push_back({choice.textFor(display), symbols.join(",\\quad ")});
    }
    const std::vector<ShownResult> shown = shownResults(results, display);
    for (const std::string& key : left) {
        const auto result = std::ranges::find(shown, key, &ShownResult::key);
        items.push_back(
            {result == shown.end() ? qs(key) : askingFor(*result, display), qs(symbolOf(key, notationOf(display)))});
    }
    return items;
}

}  // namespace gyradius

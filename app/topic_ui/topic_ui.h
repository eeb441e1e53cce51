#pragma once

#include "core/results/results.h"

#include <QStringList>
#include <span>

class QWidget;

namespace gyradius {

class Editor;
class Flow;
class Pen;

class TopicForm;
struct Chart;
struct Derivation;
struct Elevation;
struct Fill;
struct Grip;
struct MaterialField;
struct QuestionChoice;
struct Scene;
struct Slider;
struct View;

/// An entry of the Analyse menu.
struct TopicCommand {
    using Edit = std::function<void(Document&, const Results&, const std::vector<Point>&)>;

    QString name{};  ///< By which toolbars and tests find it.
    QString text{};
    QString tip{};
    Edit edit{};
    QStringList prompts{};  ///< The user picks a point for each, before the edit.
    std::function<bool(const Document&)> checked{};
    /// If it is not set, the command needs to be checked, or to have something to compute.
    std::function<bool(const Document&)> enabled{};
    Qt::Key key = Qt::Key_unknown;
    QString tool{};  ///< The drawing tool that it chooses, instead of an edit.
    bool startsGroup = false;
    bool fitsView = false;
    QString submenu{};  ///< The title of the submenu that holds it, if one does.
    /// If it is set, turning the command on lets the user click solids, with the first prompt. This gets each of them.
    std::function<void(Document&, const Results&, PartId)> pickPart{};

    /// Asks the question in its first form, or withdraws it.
    template <class Question>
    static TopicCommand toggle(const QString& name, const QString& text, const QString& tip,
                               Question (*start)(const Results&) = nullptr) {
        const Edit edit = [start](Document& document, const Results& results, const std::vector<Point>& /*points*/) {
            if (document.questions.has<Question>()) document.questions.remove<Question>();
            else document.questions.put(start != nullptr ? start(results) : Question{});
        };
        return {.name = name,
                .text = text,
                .tip = tip,
                .edit = edit,
                .checked = [](const Document& document) { return document.questions.has<Question>(); },
                .fitsView = true};
    }
};

/// An entry of the View menu. While it is on, its name stands in Overlays::ofTopics.
struct TopicOverlay {
    QString name;
    QString text;
    QString tip;
};

/// How the topic that sets the results' datum names it and turns it.
struct DatumControls {
    QString circle{};  ///< Says where its Mohr circle is taken.
    QString turnTip{};
    QString turnLabel{};  ///< For the undo step.
    void (*turn)(Document&, double degrees) = nullptr;
};

/// Each text is marked for translation, and is translated when it is shown.
using ResultWords = std::map<std::string_view, const char*>;

using SearchWords = std::map<QString, QString>;

/// All that the user sees of one of core's topics. Every function is called whether or not the topic is on.
class TopicUi {
public:
    virtual ~TopicUi() = default;

    /// Its headings, remarks, slips and diagnostics. In a diagnostic without arguments, %1 stands for the parts.
    virtual std::vector<std::pair<TopicWord, QString>> wording() const = 0;
    /// For the names and the groups that its results declare. A name with a ? after it has the result's explanation.
    virtual ResultWords resultWords() const { return {}; }
    virtual void addQuestions(std::vector<QuestionChoice>& /*choices*/) const {}
    virtual void addDerivations(std::vector<Derivation>& /*derivations*/) const {}
    /// Mathematics, for the report's sign convention.
    virtual std::vector<std::string> conventions(const Results& /*results*/) const { return {}; }

    virtual std::vector<TopicCommand> commands() const { return {}; }
    /// By the name of a command, what else a course calls it, for the search.
    virtual SearchWords searchWords() const { return {}; }
    virtual std::vector<TopicOverlay> overlays() const { return {}; }
    virtual std::optional<DatumControls> datumControls() const { return std::nullopt; }

    /// Empty while it has no fields. They are built afresh whenever this changes.
    virtual std::vector<std::size_t> formState(const Document& /*document*/) const { return {}; }
    /// One short word for the tab that holds its fields.
    virtual QString tabTitle() const { return {}; }
    /// Called only while it has fields.
    virtual void addFields(TopicForm& /*form*/) const {}
    /// Likewise. They stand below its fields, and stay in a lecture.
    virtual void addSliders(std::vector<Slider>& /*sliders*/, const Editor& /*editor*/) const {}
    virtual void addMaterialFields(std::vector<MaterialField>& /*fields*/, const Scene& /*scene*/,
                                   const Part& /*part*/) const {}
    virtual void addGrips(std::vector<Grip>& /*grips*/, const Scene& /*scene*/, const View& /*view*/) const {}

    /// Colours for the material, in place of the plain one.
    virtual void addFills(std::vector<Fill>& /*fills*/, const Pen& /*pen*/, const View& /*view*/,
                          const Scene& /*scene*/) const {}
    virtual void paint(Pen& /*pen*/, const View& /*view*/, const Scene& /*scene*/) const {}
    virtual void paintAtPointer(Pen& /*pen*/, const View& /*view*/, const Scene& /*scene*/, Point /*pointer*/) const {}
    /// Marked points. Labels keep off them, and a fitted view shows those near the section.
    virtual std::vector<Point> landmarks(const Document& /*document*/, const Results& /*results*/) const { return {}; }
    virtual void addCharts(std::vector<Chart>& /*charts*/, const Document& /*document*/) const {}
    /// A figure of its working, which the step names by a word. See Worksheet::figure.
    virtual void addWorkingFigure(Flow& /*flow*/, TopicWord /*word*/, const Scene& /*scene*/) const {}
    /// Views from the side, which stand beneath the section in a finished figure.
    virtual void addElevations(std::vector<Elevation>& /*elevations*/, const Scene& /*scene*/) const {}
    /// A new widget for the window to put beneath the canvas, or null. It hides itself while it has nothing to show.
    virtual QWidget* paneBeneathCanvas(Editor& /*editor*/) const { return nullptr; }
};

/// In the order of the menu, the fields, the results and the painting.
std::span<const TopicUi* const> topicUis();

bool hasTopicFields(const Document& document);
/// Says what the fields that are on are about.
QString topicsTitle(const Document& document);
/// Empty if no topic has that word.
QString textOf(TopicWord word);
DatumControls datumControls();

}  // namespace gyradius

#include <functional>
#include <tuple>

#include "fuzz/gles/calls.hpp"
#include "gl/api.hpp"
#include "gl/entry_points.hpp"

namespace rastrum::test {
namespace {

/// No count or size is larger, so that all memory which is passed is large enough.
constexpr int largest_count = 24;
constexpr std::size_t memory_words = 1 << 14;

/// The first of each run of enumerants that OpenGL ES has.
GLenum some_enumerant(Choices& dice) {
    const GLenum first = dice.among<GLenum>(
        {0x0200, 0x0300, 0x0404, 0x0500, 0x0900, 0x0B21, 0x0B44, 0x0B70, 0x0B90, 0x0BA2, 0x0BD0,
         0x0BE2, 0x0C10, 0x0C22, 0x0CF2, 0x0D05, 0x0D33, 0x0D50, 0x0DE1, 0x1100, 0x1400, 0x1702,
         0x1800, 0x1902, 0x1E00, 0x1F00, 0x2600, 0x2700, 0x2800, 0x2900, 0x8001, 0x8037, 0x8069,
         0x8074, 0x809E, 0x80A8, 0x80C8, 0x8192, 0x8242, 0x824A, 0x8252, 0x8268, 0x82E0, 0x84C0,
         0x84E0, 0x84FE, 0x8513, 0x8622, 0x8645, 0x86A2, 0x8764, 0x8800, 0x8824, 0x8869, 0x8892,
         0x88B9, 0x88E0, 0x88FE, 0x8B30, 0x8B4C, 0x8B80, 0x8B88, 0x8B9A, 0x8CA3, 0x8CD0, 0x8CDF,
         0x8D00, 0x8D20, 0x8D40, 0x8D50, 0x8D61, 0x8DF0, 0x8DF8, 0x9143, 0x9151, 0x92E0});
    return first + (dice.one_in(2) ? dice.integer(0, 1) : dice.integer(0, 7));
}

/// Long enough for any length that is passed with it.
const GLchar* some_text(Choices& dice) {
    static constexpr std::array<std::array<GLchar, 96>, 10> texts{
        {{"position"},
         {"value"},
         {"tints[1]"},
         {"tints[99999999999]"},
         {"sky"},
         {"gl_Position"},
         {"["},
         {""},
         {"void main() {}"},
         {"uniform mediump mat2 m[2]; uniform bool b; void main() { if (b) m[1]; }"}}};
    return texts[dice.byte() % texts.size()].data();
}

template <class Type> Type argument(Choices& dice) {
    using Pointee = std::remove_pointer_t<Type>;
    if constexpr (std::same_as<Type, GLuint>) {  // or GLenum
        if (dice.one_in(2)) return some_enumerant(dice);
        return dice.one_in(8) ? dice.word() : dice.integer(0, 10);
    } else if constexpr (std::same_as<Type, GLfloat>) {
        return dice.number(-1, 2);
    } else if constexpr (std::integral<Type>) {
        if (dice.one_in(16)) return dice.among<Type>({Type(-1), std::numeric_limits<Type>::min()});
        return static_cast<Type>(dice.one_in(2) ? dice.integer(0, 2)
                                                : dice.integer(0, largest_count));
    } else if constexpr (std::is_function_v<Pointee>) {
        const GLDEBUGPROCKHR calling_back = [](auto...) { glIsTexture(1); };
        return dice.one_in(2) ? nullptr : calling_back;
    } else if constexpr (std::same_as<Type, const GLchar*>) {
        return dice.one_in(16) ? nullptr : some_text(dice);
    } else if constexpr (std::same_as<Type, const GLchar* const*>) {
        static std::array<const GLchar*, largest_count> texts;
        texts.fill(some_text(dice));
        return texts.data();
    } else if constexpr (std::is_const_v<Pointee>) {
        static std::vector<GLuint> given(memory_words);
        // As signed numbers these may be lengths.
        const bool is_signed = std::same_as<Type, const GLint*>;
        std::fill_n(given.begin(), largest_count,
                    is_signed ? argument<GLint>(dice) : argument<GLuint>(dice));
        return dice.one_in(8) ? nullptr : reinterpret_cast<Type>(given.data());
    } else {
        static std::vector<GLuint> answers(memory_words);
        return dice.one_in(16) ? nullptr : reinterpret_cast<Type>(answers.data());
    }
}

using Call = std::function<void(Choices&)>;

template <class Result, class... Arguments> Call call_of(Result (*function)(Arguments...)) {
    return [=](Choices& dice) {
        std::apply(function, std::tuple<Arguments...>{argument<Arguments>(dice)...});
    };
}

/// For the others, what memory is large enough depends on earlier calls.
bool needs_no_care(std::string_view name) {
    return !name.starts_with("glDrawArrays") && !name.starts_with("glDrawElements") &&
           name != "glVertexAttribPointer" && name != "glBindVertexArrayOES";
}

}  // namespace

void call_any_function(Choices& choices) {
    static const std::vector<Call> calls = [] {
        std::vector<Call> all;
        const auto add = [&](std::string_view name, auto function) {
            if (needs_no_care(name)) all.push_back(call_of(function));
        };
#define RASTRUM_ADD(function) add(#function, function);
        RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_ADD)
        RASTRUM_GL_EXTENSION_FUNCTIONS(RASTRUM_ADD)
#undef RASTRUM_ADD
        return all;
    }();
    calls[choices.byte() % calls.size()](choices);
}

}  // namespace rastrum::test

#include "rastrum/glsl/uniform_array.hpp"

#include "simd/integers.hpp"

namespace rastrum::detail {

template <Computed T>
void load_element(const float* elements, int count, int size, const T& index, T* result) {
    const Int<T> first = round_to_int(round_down(clamped(index, 0.f, to_float(count - 1)))) * size;
    for (int component = 0; component < size; ++component) {
        result[component] = gather(elements + component, first);
    }
}

template void load_element(const float*, int, int, const float&, float*);
template void load_element(const float*, int, int, const Lanes&, Lanes*);

}  // namespace rastrum::detail

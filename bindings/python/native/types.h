/* The tables that make up Int and Fixed. */
#ifndef APNUM_PYTHON_TYPES_H
#define APNUM_PYTHON_TYPES_H

#include "stable_abi.h"

extern PyType_Spec int_spec, fixed_spec;
extern PyMethodDef int_methods[], fixed_methods[];
extern PyGetSetDef int_properties[], fixed_properties[];

#endif

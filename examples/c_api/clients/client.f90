! gfortran client.f90 $(pkg-config --libs mollier_c)
! This file stands alone, with a few imports. ../modules/mollier.f90 has them all.
! The expected values are those of International Steam Tables (2008), Tables 2.5 and 2.32.
module mollier
    use, intrinsic :: iso_c_binding
    implicit none

    ! From mollier.h.
    integer(c_int), parameter :: if97 = 0, inputs_pT = 0, inputs_ph = 1, clamp = 2
    integer(c_int), parameter :: property_T = 1, property_h = 5, property_w = 12
    integer(c_int), parameter :: ok = 0, temperature_too_low = 5

    type, bind(c) :: mollier_state
        real(c_double) :: opaque(64)
    end type

    interface
        integer(c_int) function mollier_state_from(model, inputs, a, b, options, state) bind(c)
            import
            integer(c_int), value :: model, inputs, options
            real(c_double), value :: a, b
            type(mollier_state), intent(out) :: state
        end function

        integer(c_int) function mollier_state_get(state, property, result) bind(c)
            import
            type(mollier_state), intent(in) :: state
            integer(c_int), value :: property
            real(c_double), intent(out) :: result
        end function

        integer(c_int) function mollier_batch(model, inputs, count, a, b, options, columns, properties, &
                                              values, statuses) bind(c)
            import
            integer(c_int), value :: model, inputs, options
            integer(c_size_t), value :: count, columns
            real(c_double), intent(in) :: a(count), b(count)
            integer(c_int), intent(in) :: properties(columns)
            real(c_double), intent(out) :: values(count, columns)
            integer(c_int), intent(out) :: statuses(count)
        end function
    end interface
end module

program client
    use mollier
    implicit none
    type(mollier_state) :: state
    real(c_double) :: T(2, 1)
    integer(c_int) :: statuses(2)

    if (mollier_state_from(if97, inputs_pT, 3d6, 300d0, 0, state) /= ok) error stop 'no state'
    call check('h', get(property_h, ok), 115331.273d0)
    call check('w', get(property_w, ok), 1507.73921d0)

    if (mollier_batch(if97, inputs_ph, 2_c_size_t, [3d6, 80d6], [500d3, 1500d3], 0, 1_c_size_t, [property_T], &
                      T, statuses) /= ok) error stop 'no batch'
    call check('T(1)', T(1, 1), 391.798509d0)
    call check('T(2)', T(2, 1), 611.041229d0)

    ! Out of range: the nearest valid state, and the reason.
    if (mollier_state_from(if97, inputs_pT, 3d6, 25d0, clamp, state) == ok) error stop 'no status'
    call check('T', get(property_T, temperature_too_low), 273.15d0)

contains
    real(c_double) function get(property, status)
        integer(c_int), intent(in) :: property, status
        if (mollier_state_get(state, property, get) /= status) error stop 'another status'
    end function

    subroutine check(name, value, published)
        character(*), intent(in) :: name
        real(c_double), intent(in) :: value, published
        print '(a6, g17.9)', name, value
        if (.not. abs(value / published - 1) < 1d-8) error stop 'another value'
    end subroutine
end program

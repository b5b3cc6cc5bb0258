! gfortran ../modules/mollier.f90 client.f90 $(pkg-config --libs mollier_c)
! The expected values are those of International Steam Tables (2008), Tables 2.5 and 2.32.
program client
    use mollier
    implicit none
    type(mollier_state) :: state
    real(c_double) :: T(2, 1)
    integer(c_int) :: status

    status = mollier_state_from(MOLLIER_IF97, MOLLIER_INPUTS_PT, 3d6, 300d0, 0, state)
    if (status /= MOLLIER_OK) error stop mollier_message(status)
    call check('h', mollier_get(state, MOLLIER_PROPERTY_H), 115331.273d0)
    call check('w', mollier_get(state, MOLLIER_PROPERTY_W), 1507.73921d0)

    status = mollier_columns(MOLLIER_IF97, MOLLIER_INPUTS_PH, [3d6, 80d6], [500d3, 1500d3], [MOLLIER_PROPERTY_T], T)
    if (status /= MOLLIER_OK) error stop mollier_message(status)
    call check('T(1)', T(1, 1), 391.798509d0)
    call check('T(2)', T(2, 1), 611.041229d0)

    ! Out of range: the nearest valid state, and the reason.
    status = mollier_state_from(MOLLIER_IF97, MOLLIER_INPUTS_PT, 3d6, 25d0, MOLLIER_CLAMP, state)
    call check('T', mollier_get(state, MOLLIER_PROPERTY_T), 273.15d0)
    print '(a)', mollier_message(status)
    if (status /= MOLLIER_TEMPERATURE_TOO_LOW) error stop 'another status'

contains
    subroutine check(name, value, published)
        character(*), intent(in) :: name
        real(c_double), intent(in) :: value, published
        print '(a6, g17.9)', name, value
        if (.not. abs(value / published - 1) < 1d-8) error stop 'another value'
    end subroutine
end program
